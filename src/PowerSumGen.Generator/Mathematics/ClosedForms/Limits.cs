namespace PowerSumGen.Generator.Mathematics;

/// <summary>How large an expansion may grow. Work is counted, not timed, so every machine loops over the same terms.</summary>
internal sealed class Limits(CancellationToken cancellation)
{
    public const int Degree = 32;
    public const int Intervals = 64;
    public const int Period = 10_000;
    public const int Products = 256;
    public const int Coefficients = 100_000;
    public const int Bits = 4096;
    public const int TableDigits = 1_000_000;
    public const int Nesting = 256;
    public const int HelperOperations = 5_000;

    /// <summary>Of the index with run-time values.</summary>
    public const int Comparisons = 8;

    /// <summary>In operations on one-word numbers.</summary>
    public const int Work = 5_000_000;

    private long spent;

    public CancellationToken Cancellation => cancellation;

    public static void Require(bool holds, Limit otherwise)
    {
        if (!holds)
        {
            throw new LimitException(otherwise);
        }
    }

    /// <summary>Counts operations on numbers of this many words. Long ones cost a gcd each, which is quadratic.</summary>
    public void Spend(long operations, int words = 1)
    {
        cancellation.ThrowIfCancellationRequested();
        spent += operations * (words == 1 ? 1 : 3 + (words * words / 8));
        Require(spent <= Work, Limit.Size);
    }

    /// <summary>Counts some passes over the coefficients of a polynomial.</summary>
    public RationalPolynomial Spend(RationalPolynomial polynomial, int passes = 1)
    {
        Spend((long)passes * (polynomial.Degree + 2), polynomial.Words);
        return polynomial;
    }
}
