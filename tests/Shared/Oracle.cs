using System.Collections.Concurrent;

namespace PowerSumGen.Testing;

/// <summary>Expected values, by a route the product never takes: add up powers, then interpolate them by Newton's formula.</summary>
internal static class Oracle
{
    private static readonly ConcurrentDictionary<int, Lazy<ExactPolynomial>> Sums = new();

    public static BigInteger Loop(int n, BigInteger first, BigInteger last)
    {
        BigInteger sum = 0;
        for (BigInteger k = first; k <= last; k++)
        {
            sum += BigInteger.Pow(k, n);
        }

        return sum;
    }

    public static BigInteger Sum(int n, BigInteger x) =>
        BigInteger.Abs(x) > 100 ? SumPolynomial(n).At(x) : x >= 0 ? Loop(n, 1, x) : -Loop(n, x + 1, 0);

    public static BigInteger SumRange(int n, BigInteger first, BigInteger last) =>
        last - first < 100 ? Loop(n, first, last) : Sum(n, last) - Sum(n, first - 1);

    public static BigInteger SumMod(int n, BigInteger x, BigInteger modulus) => ((Sum(n, x) % modulus) + modulus) % modulus;

    public static ExactPolynomial SumPolynomial(int n) => Sums.GetOrAdd(n, _ => new(() => Interpolate(n))).Value;

    /// <summary>B_n(x) is the derivative of 0^n + ... + (x - 1)^n, which is Sum_n(x) - x^n for n above 0.</summary>
    public static ExactPolynomial BernoulliPolynomial(int n)
    {
        ExactPolynomial sum = SumPolynomial(n);
        var derivative = Enumerable.Range(1, n + 1).Select(k => k * (sum.Coefficients[k] - (k == n ? sum.Denominator : 0)));
        return ExactPolynomial.Reduced([.. derivative], sum.Denominator);
    }

    public static Rational BernoulliNumber(int n) => BernoulliPolynomial(n).At(new Rational(0, 1)).Reduced();

    /// <summary>The largest x of at least 0 whose sum is at most limit.</summary>
    public static BigInteger LargestX(int n, BigInteger limit)
    {
        BigInteger step = 1, x = 0;
        while (Sum(n, step) <= limit)
        {
            step *= 2;
        }

        for (; step > 0; step /= 2)
        {
            x += Sum(n, x + step) <= limit ? step : 0;
        }

        return x;
    }

    private static ExactPolynomial Interpolate(int n)
    {
        var differences = new BigInteger[n + 2];
        for (int x = 1; x <= n + 1; x++)
        {
            differences[x] = differences[x - 1] + BigInteger.Pow(x, n);
        }

        for (int order = 1; order <= n + 1; order++)
        {
            for (int x = n + 1; x >= order; x--)
            {
                differences[x] -= differences[x - 1];
            }
        }

        // The sum of differences[k] C(x, k), nested, and scaled by (n + 1)! to stay in the integers.
        var coefficients = new BigInteger[n + 2];
        BigInteger scale = 1;
        for (int k = n + 1; k >= 0; k--)
        {
            for (int power = n + 1 - k; power >= 0; power--)
            {
                coefficients[power] = (power == 0 ? differences[k] * scale : coefficients[power - 1]) - (k * coefficients[power]);
            }

            scale *= Math.Max(k, 1);
        }

        return ExactPolynomial.Reduced(coefficients, scale);
    }
}
