using System.Globalization;

namespace PowerSumGen.Testing;

/// <summary>An exact fraction with a positive denominator, not necessarily in lowest terms.</summary>
internal readonly record struct Rational(BigInteger Numerator, BigInteger Denominator)
{
    private const int Places = 1100;
    private static readonly BigInteger Scale = BigInteger.Pow(10, Places);

    public static Rational From(double value)
    {
        BigInteger denominator = 1;
        for (; value != Math.Floor(value); value *= 2)
        {
            denominator *= 2;
        }

        return new Rational(new BigInteger(value), denominator);
    }

    public Rational Reduced()
    {
        BigInteger common = BigInteger.GreatestCommonDivisor(Numerator, Denominator);
        return new Rational(Numerator / common, Denominator / common);
    }

    /// <summary>Leaves the rounding to double.Parse. No tie has as many places as are written out, and a last 1 stands for any beyond.</summary>
    public double ToDouble()
    {
        if (BigInteger.Abs(Numerator) > Denominator << 1030)
        {
            return Numerator.Sign * double.PositiveInfinity;
        }

        var (digits, rest) = BigInteger.DivRem(BigInteger.Abs(Numerator) * Scale, Denominator);
        return double.Parse($"{(Numerator.Sign < 0 ? "-" : "")}{digits}{(rest.IsZero ? 0 : 1)}e-{Places + 1}", CultureInfo.InvariantCulture);
    }
}
