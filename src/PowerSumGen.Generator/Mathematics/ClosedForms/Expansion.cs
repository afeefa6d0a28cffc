using System.Numerics;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>Works through the steps of a term, for k in a range, or for every k where that is null.</summary>
internal sealed class Expansion(IntegerRange? range, Func<int, bool> isInteger, Limits limits)
{
    private readonly List<Term> results = [];

    /// <summary>After a fault, this is the position of the step that caused it.</summary>
    public int StepsDone => results.Count;

    /// <summary>The result of each step.</summary>
    public IReadOnlyList<Term> Run(IEnumerable<Step> steps)
    {
        foreach (Step step in steps)
        {
            results.Add(Apply(step));
        }

        return results;
    }

    private static Fraction Reciprocal(Term divisor) => divisor.Constant switch
    {
        null => throw new FaultException(Fault.VaryingDivisor),
        { IsZero: true } => throw new FaultException(Fault.ZeroDivisor),
        var constant => 1 / constant,
    };

    private static int Count(Term count, Fraction? largest) =>
        count.Constant is { IsWhole: true, Numerator: { Sign: >= 0 } bits } && bits <= largest?.Numerator ? (int)bits : throw new FaultException(Fault.ShiftCount);

    private static Term InK(QuasiPolynomial coefficient) => Term.Of(Monomial.One, coefficient);

    private static BigInteger? Modulus(Term mask) =>
        mask.Constant is { IsWhole: true, Numerator: { Sign: >= 0 } bits } && (bits + 1).IsPowerOfTwo ? bits + 1 : (BigInteger?)null;

    private Term Apply(Step step) => step.Operator switch
    {
        Operator.Constant => InK(Everywhere(RationalPolynomial.Constant(step.Number!))),
        Operator.Index => InK(Everywhere(RationalPolynomial.X)),
        Operator.Value => Term.Of(new([step.Left]), Everywhere(RationalPolynomial.One)),
        _ => Apply(step, results[step.Left], results[step.Right], results[step.When]),
    };

    private Term Apply(Step step, Term left, Term right, Term when) => step.Operator switch
    {
        Operator.Add => left + right,
        Operator.Subtract => left - right,
        Operator.Multiply => left * right,
        Operator.Power => Power(left, right.Constant is { IsWhole: true } whole ? whole.Numerator : throw new FaultException(Fault.Exponent)),
        Operator.Less => InK(((left - right).InKAlone ?? throw new FaultException(Fault.ConditionOnValue)).IsNegative()),
        Operator.Divide => left * Reciprocal(right),
        Operator.Quotient => Round(left * Reciprocal(right), when, Floors.Truncate),
        Operator.ShiftLeft => left * Fraction.PowerOfTwo(Count(right, step.Number)),
        Operator.ShiftRight => Round(left * Fraction.PowerOfTwo(-Count(right, step.Number)), when, Floors.Floor),
        Operator.And => Modulus(right) is null ? Masked(right, left, when) : Masked(left, right, when),
        Operator.Whole => Exact(left, when, Fault.Rounding),
        _ => when.Constant is { IsZero: true } ? when : throw new FaultException(step.Operator == Operator.NoArm ? Fault.NoArmMatches : Fault.ClampReversed),
    };

    private QuasiPolynomial Everywhere(RationalPolynomial polynomial) => new([new(range?.Min, range?.Max, [polynomial])], limits);

    private Term Power(Term factor, BigInteger exponent)
    {
        if (exponent.Sign < 0)
        {
            Limits.Require(factor.Constant is not null, Fault.Exponent);
            (factor, exponent) = (InK(Everywhere(RationalPolynomial.Constant(Reciprocal(factor)))), -exponent);
        }

        Term power = InK(Everywhere(RationalPolynomial.One));
        for (int bit = Integers.Bits(exponent) - 1; bit >= 0; bit--)
        {
            power *= power;
            power = (exponent >> bit).IsEven ? power : power * factor;
        }

        return power;
    }

    private Term Masked(Term value, Term mask, Term when)
    {
        BigInteger modulus = Modulus(mask) ?? throw new FaultException(Fault.Mask);
        return value - (Round(value * new Fraction(1, modulus), when, Floors.Floor) * modulus);
    }

    private Term Round(Term quotient, Term when, Func<QuasiPolynomial, QuasiPolynomial> round) =>
        quotient.InKAlone is { } inK ? InK(round(inK)) : Exact(quotient, when, Fault.InexactDivision);

    // It need only be whole for the k that reach it, as in k % 2 == 0 ? price * k / 2 : 0.
    private Term Exact(Term value, Term when, Fault otherwise) =>
        value.IsWhole(isInteger) ? value
        : value * when is var reached && reached.IsWhole(isInteger) ? reached
        : throw new FaultException(otherwise);
}
