using System.Numerics;

namespace PowerSumGen.Generator.Mathematics.Formulas;

/// <summary>Works a formula out at one k after another, with intervals of this many bits.</summary>
internal sealed class Evaluator(int bits, ExactFunctions functions, WorkBudget budget)
{
    private readonly Transcendentals transcendentals = new(bits, budget);
    private readonly ValueArithmetic arithmetic = new(bits, budget);

    // The value of k, and then the index of each sum that is under way.
    private readonly List<BigInteger> variables = [];

    public Value At(Formula formula, long k)
    {
        variables.Clear();
        variables.Add(k);
        return Evaluate(formula);
    }

    private Value Evaluate(Formula part)
    {
        Value Operand(int i) => Evaluate(part.Operands[i]);

        budget.Spend(WorkBudget.OneStep);
        return part.Kind switch
        {
            FormulaKind.Number => part.Number!,
            FormulaKind.Variable => (Fraction)variables[part.Depth],
            FormulaKind.Negate => arithmetic.Multiply(Operand(0), (Fraction)(-1), part.Place),
            FormulaKind.Add => arithmetic.Add(Operand(0), Operand(1), part.Place),
            FormulaKind.Subtract => arithmetic.Subtract(Operand(0), Operand(1), part.Place),
            FormulaKind.Multiply => arithmetic.Multiply(Operand(0), Operand(1), part.Place),
            FormulaKind.Divide => arithmetic.Divide(Operand(0), Operand(1), part.Place),
            FormulaKind.Remainder => arithmetic.Remainder(Exact(part.Operands[0]), Exact(part.Operands[1]), part.Place),
            FormulaKind.Choose => Operand(Holds(part.Operands[0]) ? 1 : 2),
            _ => Call(part),
        };
    }

    private Value Call(Formula call) => call.Kind switch
    {
        FormulaKind.Pi => transcendentals.Pi,
        FormulaKind.EulerGamma => transcendentals.EulerGamma,
        FormulaKind.Ln2 => transcendentals.Ln2,
        FormulaKind.B => functions.Bernoulli((int)Whole(call, 0, least: 0, most: ExactFunctions.LastBernoulli)),
        FormulaKind.Zeta => Zeta(call),
        FormulaKind.Factorial => functions.Factorial(Whole(call, 0, least: 0), call.Place),
        FormulaKind.Binomial => functions.Binomial(Whole(call, 0, least: 0), Whole(call, 1, least: 0), call.Place),
        FormulaKind.Pow => arithmetic.Power(Evaluate(call.Operands[0]), Whole(call, 1), call.Place),
        FormulaKind.Abs => arithmetic.Abs(Evaluate(call.Operands[0]), call.Place),
        _ => Sum(call),
    };

    private bool Holds(Formula condition) => condition.Kind switch
    {
        FormulaKind.Not => !Holds(condition.Operands[0]),
        FormulaKind.And => Holds(condition.Operands[0]) && Holds(condition.Operands[1]),
        FormulaKind.Or => Holds(condition.Operands[0]) || Holds(condition.Operands[1]),
        FormulaKind.Equal => Exact(condition.Operands[0]) == Exact(condition.Operands[1]),
        _ => arithmetic.IsLess(Exact(condition.Operands[0]), Exact(condition.Operands[1])),
    };

    private Value Zeta(Formula call) => (int)Whole(call, 0, 1 - ExactFunctions.LastBernoulli, ExactFunctions.LastBernoulli) switch
    {
        1 => throw new FormulaException(
            call.Place, "is the pole of zeta at 1", "set First to start at another k, or give that k a value of its own with '?:'"),
        <= 0 and var n => functions.Zeta(n),
        var n => transcendentals.Zeta(n),
    };

    private Value Sum(Formula call)
    {
        BigInteger first = Whole(call, 0), last = Whole(call, 1);
        budget.Expect((double)BigInteger.Min(last - first, long.MaxValue) * 2 * WorkBudget.OneStep);

        Value sum = (Fraction)0;
        int depth = variables.Count;
        for (variables.Add(first); variables[depth] <= last; variables[depth]++)
        {
            budget.SpendOnProduct(Integers.Bits(variables[depth]), 0);
            sum = arithmetic.Add(sum, Evaluate(call.Operands[2]), call.Place);
        }

        variables.RemoveAt(depth);
        return sum;
    }

    private Fraction Exact(Formula part) => Evaluate(part).Exact ?? throw new FormulaException(
        part.Place, "is not an exact fraction, and must be one here", "leave Pi, EulerGamma, Ln2 and Zeta out of it");

    private BigInteger Whole(Formula call, int position, int? least = null, int? most = null)
    {
        Formula argument = call.Operands[position];
        Fraction value = Exact(argument);
        if (value.IsWhole && !(value.Numerator < least) && !(value.Numerator > most))
        {
            return value.Numerator;
        }

        FormattableString range = least is null ? $"" : most is null ? $" from {least}" : (FormattableString)$" from {least} to {most}";
        throw new FormulaException(
            argument.Place,
            $"is {Shown(value)}, and {call.Kind} takes a whole number{FormattableString.Invariant(range)} there",
            value.IsWhole
                ? "change First or the count, or give that k a value of its own with '?:'"
                : "make it whole, as '/' never rounds");
    }

    private static string Shown(Fraction value) => Integers.Bits(value.Numerator) + Integers.Bits(value.Denominator) > 100
        ? "a very long number"
        : FormattableString.Invariant($"{value.Numerator}") + (value.IsWhole ? "" : FormattableString.Invariant($"/{value.Denominator}"));
}
