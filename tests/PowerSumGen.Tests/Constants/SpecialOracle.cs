namespace PowerSumGen.Tests.Constants;

/// <summary>Special functions by the Euler-Maclaurin formula in high precision, which the product's constants do not use.</summary>
internal static class SpecialOracle
{
    private const int Start = 64, Corrections = 25;

    public static Rational ZetaLessOne(int n)
    {
        BigInteger one = BigInteger.One << ((2 * n) + 400), rising = n, factorial = 2;
        BigInteger Power(int k, int exponent) => one / BigInteger.Pow(k, exponent);

        BigInteger sum = (Power(Start, n - 1) / (n - 1)) + (Power(Start, n) / 2);
        for (int j = 1; j <= Corrections; j++)
        {
            Rational number = Oracle.BernoulliNumber(2 * j);
            sum += Power(Start, n + (2 * j) - 1) * rising * number.Numerator / (factorial * number.Denominator);
            rising *= (n + (2 * j) - 1) * (n + (2 * j));
            factorial *= ((2 * j) + 1) * ((2 * j) + 2);
        }

        return new Rational(Enumerable.Range(2, Start - 2).Aggregate(sum, (all, k) => all + Power(k, n)), one);
    }

    // The constant of Stirling's formula cancels.
    public static Real LogGamma(Real x) => ByStirling(x) - ByStirling(1);

    public static Real Digamma(Real x) => (LogGamma(x + 1e-25) - LogGamma(x - 1e-25)) / 2e-25;

    /// <summary>By its definition, for an x of size up to 0.9.</summary>
    public static Real Dilogarithm(Real x) => Enumerable.Range(1, 500).Reverse().Aggregate((Real)0, (sum, k) => (sum + ((Real)1 / (k * k))) * x);

    private static Real ByStirling(Real x)
    {
        Real far = x + Start, power = 1 / far;
        Real sum = ((far - 0.5) * Real.Log(far)) - far - Real.Log(Enumerable.Range(0, Start).Aggregate((Real)1, (product, i) => product * (x + i)));
        for (int j = 1; j <= Corrections; j++, power = power / far / far)
        {
            sum += Real.Of(Oracle.BernoulliNumber(2 * j)) * power / (2 * j * ((2 * j) - 1));
        }

        return sum;
    }
}
