using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>Exact values of Sum_n, and where they fit a fixed-width type.</summary>
internal sealed class PowerSum(IBernoulliSource bernoulli, int n)
{
    // Up to here, powers are added one by one. Only small n have sums that fit beyond it,
    // so no question about a fixed-width type needs the form of a large n.
    private const int AddedDirectly = 64;

    private readonly List<BigInteger> partialSums = [0];
    private TriangularForm? form;

    public int N => n;

    /// <summary>Faulhaber's form, for n of at least 1.</summary>
    public TriangularForm Form => form ??= new TriangularForm(bernoulli, n);

    /// <summary>Sum_n(x), by Sum_n(-x - 1) = (-1)^(n+1) Sum_n(x) where x is negative.</summary>
    public BigInteger At(BigInteger x)
    {
        if (n == 0)
        {
            return x;
        }

        if (x.Sign < 0)
        {
            return n % 2 == 0 ? -At(-x - 1) : At(-x - 1);
        }

        if (x > AddedDirectly)
        {
            return Form.Evaluate(x);
        }

        while (partialSums.Count <= x)
        {
            partialSums.Add(partialSums[partialSums.Count - 1] + BigInteger.Pow(partialSums.Count, n));
        }

        return partialSums[(int)x];
    }

    /// <summary>The x whose sums lie in the range of a type.</summary>
    public IntegerRange ArgumentsThatFit(IntegerRange type)
    {
        if (n == 0)
        {
            return type;
        }

        BigInteger fits = 1, overflows = 2;
        while (type.Contains(At(overflows)))
        {
            (fits, overflows) = (overflows, overflows * 2);
        }

        fits = Integers.LastThat(fits, overflows - 1, x => type.Contains(At(x)));

        // Generated range checks rely on the two ends mirroring each other.
        if (type.Min.Sign < 0 && type.Contains(At(-fits - 2)))
        {
            throw new ArithmeticException($"Sum{n} reaches the minimum of a type exactly, so its range is not symmetric.");
        }

        return new IntegerRange(type.Min.IsZero ? 0 : -fits - 1, fits);
    }
}
