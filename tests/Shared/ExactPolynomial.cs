namespace PowerSumGen.Testing;

/// <summary>Integer coefficients, lowest power first, over their least common denominator.</summary>
internal sealed record ExactPolynomial(BigInteger[] Coefficients, BigInteger Denominator)
{
    public static ExactPolynomial Reduced(BigInteger[] coefficients, BigInteger denominator)
    {
        BigInteger common = coefficients.Aggregate(denominator, BigInteger.GreatestCommonDivisor);
        return new([.. coefficients.Select(coefficient => coefficient / common)], denominator / common);
    }

    public BigInteger At(BigInteger x) => At(new Rational(x, 1)).Numerator / Denominator;

    public double At(double x) => At(Rational.From(x)).ToDouble();

    public Rational At(Rational x)
    {
        BigInteger value = Coefficients[^1], scale = 1;
        for (int power = Coefficients.Length - 2; power >= 0; power--)
        {
            scale *= x.Denominator;
            value = (value * x.Numerator) + (Coefficients[power] * scale);
        }

        return new Rational(value, scale * Denominator);
    }
}
