using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>A rational number in lowest terms, with a positive denominator.</summary>
internal sealed record Fraction
{
    public Fraction(BigInteger numerator, BigInteger denominator)
    {
        BigInteger common = denominator.IsOne ? 1 : BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        (Numerator, Denominator) = (numerator / common, denominator / common);
    }

    public BigInteger Numerator { get; }

    public BigInteger Denominator { get; }

    public bool IsZero => Numerator.IsZero;

    public bool IsWhole => Denominator.IsOne;

    public Fraction Abs => this * Numerator.Sign;

    public static implicit operator Fraction(BigInteger whole) => new(whole, 1);

    public static implicit operator Fraction(int whole) => new(whole, 1);

    public static Fraction operator -(Fraction a, Fraction b) => new((a.Numerator * b.Denominator) - (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Fraction operator +(Fraction a, Fraction b) => a - (b * -1);

    public static Fraction operator *(Fraction a, Fraction b) => new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Fraction operator /(Fraction a, Fraction b) => new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    /// <summary>The exact value of a finite double.</summary>
    public static Fraction Exactly(double value)
    {
        BigInteger significand = Math.Sign(value) * (BigInteger)Rounding.Significand(value, out int exponent);
        return significand * PowerOfTwo(exponent);
    }

    public static Fraction PowerOfTwo(int exponent) => new(BigInteger.One << Math.Max(0, exponent), BigInteger.One << Math.Max(0, -exponent));

    /// <summary>The largest fraction of which both are whole multiples.</summary>
    public static Fraction Gcd(Fraction a, Fraction b) =>
        new(BigInteger.GreatestCommonDivisor(a.Numerator, b.Numerator), BigIntegers.Lcm(a.Denominator, b.Denominator));

    public double ToDouble() => Fractions.ToDouble(Numerator, Denominator);
}
