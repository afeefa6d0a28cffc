using System.Numerics;

namespace PowerSumGen.Generator.Mathematics.Formulas;

/// <summary>The operators of a formula. They are exact where their operands are, and each pays for its work first.</summary>
internal sealed class ValueArithmetic(int bits, WorkBudget budget)
{
    public Value Abs(Value a, Place place) =>
        a.Exact is { } exact ? Multiply(a, (Fraction)exact.Numerator.Sign, place) : a.Bounds!.Abs;

    public bool IsLess(Fraction a, Fraction b)
    {
        Pay(a, b);
        return a.Numerator * b.Denominator < b.Numerator * a.Denominator;
    }

    public Value Subtract(Value a, Value b, Place place) =>
        Checked(AreExact(a, b) ? a.Exact! - b.Exact! : a.ToInterval(bits).Plus(b.ToInterval(bits).Negated, bits), place);

    public Value Add(Value a, Value b, Place place) =>
        Checked(AreExact(a, b) ? a.Exact! + b.Exact! : a.ToInterval(bits).Plus(b.ToInterval(bits), bits), place);

    public Value Multiply(Value a, Value b, Place place) =>
        Checked(AreExact(a, b) ? a.Exact! * b.Exact! : a.ToInterval(bits).Times(b.ToInterval(bits), bits), place);

    public Value Divide(Value a, Value b, Place place)
    {
        const string Mend = "set First to start at another k, or give that k a value of its own with '?:'";
        if (b.Exact is { IsZero: true })
        {
            throw new FormulaException(place, "divides by zero", Mend);
        }

        if (b.Bounds is { HoldsZero: true })
        {
            throw new FormulaException(place, "divides by a number that cannot be told from zero", Mend) { WantsMoreBits = true };
        }

        return Checked(AreExact(a, b) ? a.Exact! / b.Exact! : a.ToInterval(bits).Over(b.ToInterval(bits), bits), place);
    }

    /// <summary>As in C#, it has the sign of a.</summary>
    public Value Remainder(Fraction a, Fraction b, Place place)
    {
        Fraction quotient = Divide(a, b, place).Exact!;
        return Add(a, Multiply(b, (Fraction)(-quotient.Numerator / quotient.Denominator), place), place);
    }

    public Value Power(Value a, BigInteger exponent, Place place)
    {
        Value power = (Fraction)1, square = exponent.Sign < 0 ? Divide((Fraction)1, a, place) : a;
        for (BigInteger rest = BigInteger.Abs(exponent); !rest.IsZero; rest /= 2)
        {
            budget.SpendOnProduct(Integers.Bits(rest), 0);
            power = rest.IsEven ? power : Multiply(power, square, place);
            square = rest.IsOne ? square : Multiply(square, square, place);
        }

        return power;
    }

    private static Value Checked(Value value, Place place)
    {
        int length = value.Exact is { } exact ? Math.Max(TopBits(exact), BottomBits(exact)) : value.Bounds!.Top;
        return length <= Formula.MostBits ? value : throw new FormulaException(FormulaFault.TooLong(place));
    }

    private static int TopBits(Fraction value) => Integers.Bits(value.Numerator);

    private static int BottomBits(Fraction value) => Integers.Bits(value.Denominator);

    private static int AllBits(Fraction? value) => value is null ? 0 : TopBits(value) + BottomBits(value);

    // It also pays for the step.
    private bool AreExact(Value a, Value b)
    {
        if (a.Exact is { } x && b.Exact is { } y)
        {
            Pay(x, y);
            return true;
        }

        budget.SpendOnProduct(2 * bits, bits + AllBits(a.Exact) + AllBits(b.Exact));
        return false;
    }

    // Most of an exact step is to bring its result to lowest terms.
    private void Pay(Fraction a, Fraction b) =>
        budget.SpendOnProduct(AllBits(a) + AllBits(b), Math.Min(TopBits(a), TopBits(b)) + BottomBits(a) + BottomBits(b));
}
