using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics.Formulas;

/// <summary>
/// The numbers from Low to High, each times 2^Exponent. Every step rounds its ends outward to a number of bits, so the result
/// holds the true value whenever the operands do.
/// </summary>
internal sealed record Interval(BigInteger Low, BigInteger High, int Exponent)
{
    /// <summary>Every number in it is smaller than 2 to this power.</summary>
    public int Top => Exponent + Math.Max(BigIntegers.BitLength(Low), BigIntegers.BitLength(High));

    public bool HoldsZero => Low.Sign <= 0 && High.Sign >= 0;

    public Fraction LowEnd => Low * Fraction.PowerOfTwo(Exponent);

    public Fraction HighEnd => High * Fraction.PowerOfTwo(Exponent);

    public Interval Negated => new(-High, -Low, Exponent);

    public Interval Abs => HoldsZero ? new(0, BigInteger.Max(-Low, High), Exponent) : High.Sign < 0 ? Negated : this;

    private bool IsZero => Low.IsZero && High.IsZero;

    public static Interval Around(BigInteger middle, BigInteger radius, int exponent) =>
        new(middle - radius, middle + radius, exponent);

    public static Interval Of(Fraction value, int bits) =>
        Around(value.Numerator, 0, 0).Over(Around(value.Denominator, 0, 0), bits);

    public Interval Plus(Interval other, int bits)
    {
        if (IsZero || other.IsZero)
        {
            return IsZero ? other : this;
        }

        int exponent = Math.Max(Top, other.Top) - bits;
        Interval a = InUnits(exponent), b = other.InUnits(exponent);
        return new Interval(a.Low + b.Low, a.High + b.High, exponent);
    }

    public Interval Times(Interval other, int bits)
    {
        BigInteger[] corners = [Low * other.Low, Low * other.High, High * other.Low, High * other.High];
        return new Interval(corners.Min(), corners.Max(), Exponent + other.Exponent).CutTo(bits);
    }

    /// <summary>For a divisor that does not hold zero.</summary>
    public Interval Over(Interval divisor, int bits)
    {
        if (divisor.High.Sign < 0)
        {
            return Negated.Over(divisor.Negated, bits);
        }

        Interval scaled = InUnits(Top - bits - BigIntegers.BitLength(divisor.High));
        BigInteger low = Integers.FloorDivide(scaled.Low, scaled.Low.Sign < 0 ? divisor.Low : divisor.High);
        BigInteger high = -Integers.FloorDivide(-scaled.High, scaled.High.Sign < 0 ? divisor.High : divisor.Low);
        return new Interval(low, high, scaled.Exponent - divisor.Exponent).CutTo(bits);
    }

    // Nothing is kept below 2^-MostBits, so that a vanishing number costs no more than any other.
    private Interval CutTo(int bits) =>
        IsZero ? new(0, 0, 0) : InUnits(Math.Max(Math.Max(Exponent, Top - bits), -Formula.MostBits));

    private Interval InUnits(int exponent) => exponent <= Exponent
        ? new(Low << (Exponent - exponent), High << (Exponent - exponent), exponent)
        : new(BigIntegers.ShiftRight(Low, exponent - Exponent), -BigIntegers.ShiftRight(-High, exponent - Exponent), exponent);
}
