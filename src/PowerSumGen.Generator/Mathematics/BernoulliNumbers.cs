using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>B_0 to B_maxN in lowest terms, with B_1 = -1/2.</summary>
internal sealed class BernoulliNumbers : IBernoulliSource
{
    private readonly BigInteger[] numerators;
    private readonly BigInteger[] denominators;

    /// <summary>B_2k = (-1)^(k-1) 2k T_k / (4^k (4^k - 1)). The denominator is known beforehand, so no gcd is needed.</summary>
    public BernoulliNumbers(int maxN, CancellationToken cancellation)
    {
        BigInteger[] tangents = TangentNumbers(maxN / 2, cancellation);
        numerators = new BigInteger[maxN + 1];
        denominators = new BigInteger[maxN + 1];
        for (int n = 0; n <= maxN; n++)
        {
            denominators[n] = ComputedDenominators.BernoulliDenominator(n);
            numerators[n] = n switch
            {
                0 => 1,
                1 => -1,
                _ when n % 2 != 0 => 0,
                _ => (n % 4 == 0 ? -1 : 1) * ((n * denominators[n] * tangents[(n / 2) - 1]) >> n) / ((BigInteger.One << n) - 1),
            };
        }
    }

    public BigInteger Numerator(int n) => numerators[n];

    public BigInteger Denominator(int n) => denominators[n];

    public BigInteger Quotient(int n) => ComputedDenominators.Quotient(n);

    public BigInteger PolynomialDenominator(int n) => ComputedDenominators.BernoulliPolynomialDenominator(n);

    /// <summary>T_1 to T_count, the odd derivatives of tan at 0, by a recurrence with small multipliers only.</summary>
    private static BigInteger[] TangentNumbers(int count, CancellationToken cancellation)
    {
        var tangents = new BigInteger[count];
        for (int k = 0; k < count; k++)
        {
            tangents[k] = k == 0 ? 1 : k * tangents[k - 1];
        }

        for (int k = 1; k < count; k++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int j = k; j < count; j++)
            {
                tangents[j] = ((j - k) * tangents[j - 1]) + ((j - k + 2) * tangents[j]);
            }
        }

        return tangents;
    }
}
