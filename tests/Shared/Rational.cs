using System.Globalization;

namespace PowerSumGen.Testing;

/// <summary>An exact fraction with a positive denominator, not necessarily in lowest terms.</summary>
internal readonly record struct Rational(BigInteger Numerator, BigInteger Denominator)
{
    public static implicit operator Rational(BigInteger whole) => new(whole, 1);

    public static implicit operator Rational(long whole) => new(whole, 1);

    public static Rational operator +(Rational a, Rational b) => a.Denominator == b.Denominator
        ? new(a.Numerator + b.Numerator, a.Denominator)
        : new Rational((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator).Reduced();

    public static Rational operator -(Rational a, Rational b) => a + (b * -1);

    public static Rational operator *(Rational a, Rational b) => new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Rational operator /(Rational a, Rational b) => a * new Rational(b.Denominator * b.Numerator.Sign, BigInteger.Abs(b.Numerator));

    public static Rational From(double value)
    {
        BigInteger denominator = 1;
        for (; value != Math.Floor(value); value *= 2)
        {
            denominator *= 2;
        }

        return new Rational(new BigInteger(value), denominator);
    }

    /// <summary>Toward zero.</summary>
    public BigInteger Truncated() => Numerator / Denominator;

    public Rational Reduced()
    {
        BigInteger common = BigInteger.GreatestCommonDivisor(Numerator, Denominator);
        return new Rational(Numerator / common, Denominator / common);
    }

    public double ToDouble() => double.Parse(Digits(), CultureInfo.InvariantCulture);

    public float ToSingle() => float.Parse(Digits(), CultureInfo.InvariantCulture);

    // Leaves the rounding to Parse. No tie has as many places as are written out, and a last 1 stands for any beyond.
    private string Digits()
    {
        string sign = Numerator.Sign < 0 ? "-" : "";
        if (BigInteger.Abs(Numerator) > Denominator << 1030)
        {
            return sign + "Infinity";
        }

        // A tie has as many decimal places as binary ones: 54 at most after the leading bit, and 1,075 at most in all.
        int places = (int)Math.Clamp(60 + Denominator.GetBitLength() - BigInteger.Abs(Numerator).GetBitLength(), 0, 1100);
        var (digits, rest) = BigInteger.DivRem(BigInteger.Abs(Numerator) * BigInteger.Pow(10, places), Denominator);
        return $"{sign}{digits}{(rest.IsZero ? 0 : 1)}e-{places + 1}";
    }
}
