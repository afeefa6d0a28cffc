using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>The theorems of Kellner and Sondow, "Power-Sum Denominators". None needs a Bernoulli number.</summary>
internal static class Theorems
{
    /// <summary>Theorem 2: q_n is the product of the primes p up to M_n with s_p(n + 1) at least p.</summary>
    public static BigInteger Quotient(int n) => Product(DigitSums.QuotientPrimes(n));

    /// <summary>Theorem 1: d_n = (n + 1) q_n.</summary>
    public static BigInteger Denominator(int n) => (n + 1) * Quotient(n);

    /// <summary>Von Staudt and Clausen: for even n, the product of the primes p for which p - 1 divides n.</summary>
    public static BigInteger BernoulliDenominator(int n) => n switch
    {
        0 => 1,
        1 => 2,
        _ when n % 2 != 0 => 1,
        _ => Product(Divisors(n).Select(divisor => divisor + 1).Where(Primes.IsPrime)),
    };

    /// <summary>Theorem 4: the denominator of B_n(x) is the lcm of q_(n-1) and the denominator of B_n.</summary>
    public static BigInteger PolynomialDenominator(int n) => n == 0 ? 1 : BigIntegers.Lcm(Quotient(n - 1), BernoulliDenominator(n));

    private static BigInteger Product(IEnumerable<int> factors) => factors.Aggregate(BigInteger.One, (product, factor) => product * factor);

    private static IEnumerable<int> Divisors(int n)
    {
        for (int divisor = 1; divisor * divisor <= n; divisor++)
        {
            if (n % divisor == 0)
            {
                yield return divisor;
                if (divisor * divisor != n)
                {
                    yield return n / divisor;
                }
            }
        }
    }
}
