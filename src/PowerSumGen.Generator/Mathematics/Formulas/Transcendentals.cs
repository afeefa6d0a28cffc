using System.Numerics;

namespace PowerSumGen.Generator.Mathematics.Formulas;

/// <summary>Intervals that are proved to hold the constants, and the values of zeta, to about this many bits.</summary>
internal sealed class Transcendentals(int bits, WorkBudget budget)
{
    // They take up the roundings of a series, which has far fewer than 2^24 terms.
    private const int SpareBits = 24;

    private readonly Dictionary<int, Interval> zetas = [];
    private Interval? pi, ln2, eulerGamma;
    private (BigInteger Divisor, List<BigInteger> Weights)? acceleration;

    /// <summary>By Machin's formula.</summary>
    public Interval Pi => pi ??= Scaled(OddSeries(5, sign: -1), 16).Plus(Scaled(OddSeries(239, sign: -1), -4), bits);

    /// <summary>It is 2 atanh(1/3).</summary>
    public Interval Ln2 => ln2 ??= Scaled(OddSeries(3, sign: 1), 2);

    public Interval EulerGamma => eulerGamma ??= FindEulerGamma();

    /// <summary>For an n of at least 2.</summary>
    public Interval Zeta(int n) => zetas.TryGetValue(n, out Interval? known) ? known : zetas[n] = FindZeta(n);

    private Interval Scaled(Interval value, int factor) => value.Times(Interval.Around(factor, 0, 0), bits + SpareBits);

    // The sum of sign^j / ((2j + 1) m^(2j+1)). Each term is rounded by under 2 units, and all that are left out come to under 2.
    private Interval OddSeries(int m, int sign)
    {
        BigInteger sum = 0;
        int divisor = 1;
        for (BigInteger power = (BigInteger.One << (bits + SpareBits)) / m; !power.IsZero; power /= sign * m * m, divisor += 2)
        {
            sum += power / divisor;
        }

        return Interval.Around(sum, divisor + 2, -(bits + SpareBits));
    }

    // With N a power of two, gamma is N - N^2 / (2 * 2!) + N^3 / (3 * 3!) - ... - ln N, less a number below e^-N.
    // Later terms multiply each rounding by under e^N, so 3N bits after the point leave an error below 2^-N.
    private Interval FindEulerGamma()
    {
        int twos = Integers.Bits(bits - 1), n = 1 << twos;
        BigInteger sum = 0, power = -(BigInteger.One << (3 * n));
        for (int k = 1; !power.IsZero; k++)
        {
            power = power * -n / k;
            sum += power / k;
        }

        return Interval.Around(sum, BigInteger.One << ((2 * n) + 1), -3 * n).Plus(Scaled(Ln2, -twos), bits);
    }

    // Zeta is 1 - 2^-n + 3^-n - ... over 1 - 2^(1-n). With the weights of Cohen, Rodriguez Villegas and Zagier, that alternating
    // series errs by under 1 part in their divisor. Each term is rounded by under 1 more, and so are all that are left out.
    private Interval FindZeta(int n)
    {
        var (divisor, weights) = acceleration ??= FindWeights();
        BigInteger sum = 0, term = 1;
        for (int k = 0; k < weights.Count && !term.IsZero; k++)
        {
            budget.SpendOnProduct(bits, bits);
            term = weights[k] / BigInteger.Pow(k + 1, n);
            sum += term;
        }

        BigInteger scale = BigInteger.One << (n - 1);
        return Interval.Around(sum, weights.Count + 2, n - 1).Over(Interval.Around(divisor * (scale - 1), 0, 0), bits);
    }

    // The divisor is Chebyshev's T_m(3), which gains over 2.5 bits with each m.
    private (BigInteger, List<BigInteger>) FindWeights()
    {
        int m = (bits + SpareBits) * 2 / 5;
        BigInteger divisor = 1, earlier = 3;
        for (int k = 0; k < m; k++)
        {
            (divisor, earlier) = ((6 * divisor) - earlier, divisor);
        }

        List<BigInteger> weights = [];
        BigInteger coefficient = -1, weight = -divisor;
        for (int k = 0; k < m; k++)
        {
            weights.Add(weight = coefficient - weight);
            coefficient = coefficient * (2 * (k + m) * (k - m)) / (((2 * k) + 1) * (k + 1));
        }

        return (divisor, weights);
    }
}
