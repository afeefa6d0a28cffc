using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>A binary floating-point format. Its numbers are held as doubles, which can hold them all.</summary>
/// <param name="Bits">The length of its significand.</param>
/// <param name="Lowest">The exponent of its smallest subnormal.</param>
/// <param name="Beyond">The exponent of the first power of two that it cannot hold.</param>
internal sealed record Precision(int Bits, int Lowest, int Beyond)
{
    public static Precision Single { get; } = new(24, -149, 128);

    public static Precision Double { get; } = new(53, -1074, 1024);

    /// <summary>To nearest, ties to even, straight from the fraction: by way of a double, a float would be rounded twice.</summary>
    public double Round(BigInteger numerator, BigInteger denominator)
    {
        if (this == Double || numerator.IsZero)
        {
            return Fractions.ToDouble(numerator, denominator);
        }

        BigInteger size = BigInteger.Abs(numerator);
        int top = Integers.Bits(size) - Integers.Bits(denominator);
        top -= (size << Math.Max(0, -top)) < (denominator << Math.Max(0, top)) ? 1 : 0;

        int exponent = Math.Max(top - Bits + 1, Lowest);

        // Scaled so that this last place is that of the subnormal doubles, the bits of the nearest double count its units.
        int scale = Double.Lowest - exponent;
        BigInteger units = BitConverter.DoubleToInt64Bits(Fractions.ToDouble(size, denominator << -scale));
        return numerator.Sign * (Integers.Bits(units) + exponent > Beyond ? double.PositiveInfinity : (units * Fraction.PowerOfTwo(exponent)).ToDouble());
    }

    public double Round(Fraction value) => Round(value.Numerator, value.Denominator);

    /// <summary>Whether it has this very number.</summary>
    public bool Holds(Fraction value) => Round(value) is var near && !double.IsInfinity(near) && Fraction.Exactly(near) == value;

    /// <summary>What rounding leaves over, itself rounded. It is 0 beside an infinity.</summary>
    public double RoundRest(Fraction value) => Round(value) is var high && double.IsInfinity(high) ? 0 : Round(value - Fraction.Exactly(high));
}
