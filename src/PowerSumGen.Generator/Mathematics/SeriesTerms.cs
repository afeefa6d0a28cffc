using System.Numerics;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>The values of BernoulliSeries.</summary>
internal enum SeriesKind
{
    Even,
    Digamma,
    Stirling,
    EulerMaclaurin,
}

/// <summary>The coefficients of the series that special functions take from the Bernoulli numbers.</summary>
internal static class SeriesTerms
{
    /// <summary>For k from 1 to count, B_2k over 1, 2k, 2k(2k - 1) or (2k)!.</summary>
    public static IEnumerable<Fraction> Of(SeriesKind series, int count, CancellationToken cancellation)
    {
        var bernoulli = new BernoulliNumbers(2 * count, cancellation);
        BigInteger factorial = 1;
        for (int n = 2; n <= 2 * count; n += 2)
        {
            cancellation.ThrowIfCancellationRequested();
            factorial *= n * (n - 1);
            BigInteger divisor = series switch { SeriesKind.Even => 1, SeriesKind.Digamma => n, SeriesKind.Stirling => n * (n - 1), _ => factorial };
            yield return new Fraction(bernoulli.Numerator(n), bernoulli.Denominator(n) * divisor);
        }
    }
}
