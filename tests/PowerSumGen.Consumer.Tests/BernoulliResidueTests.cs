using CsCheck;
using PowerSumGen.PortableTable;

namespace PowerSumGen.Consumer.Tests;

#pragma warning disable PSG0102 // Some of these calls are meant to throw.

/// <summary>BernoulliMod, BernoulliNumbersMod and SumCoefficientsMod.</summary>
public class BernoulliResidueTests
{
    // None has a prime up to 1,001. They need one, two and three transform primes, and some are composite.
    private static readonly long[] RoughModuli =
        [1, 1009, 1009 * 1013, 998_244_353, 1_000_000_007, 1_099_511_627_689, 1009L * 1009 * 1009 * 1_000_000_007, (1L << 61) - 1, long.MaxValue - 24];

    public BernoulliResidueTests() => LaneStart.Pass();

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(20)]
    [InlineData(21)]
    [InlineData(35)]
    [InlineData(36)]
    [InlineData(127)]
    [InlineData(128)]
    [InlineData(257)]
    [InlineData(511)]
    [InlineData(1000)]
    public void The_arrays_are_the_exact_table_reduced(int n) => Assert.All(RoughModuli, modulus =>
    {
        long[] numbers = [.. Enumerable.Range(0, n + 1).Select(k => Reduce(Large.BernoulliNumerator(k), Large.BernoulliDenominator(k), modulus))];
        BigInteger inverse = Reduce(1, Large.Denominator(n), modulus);
        long[] coefficients = [.. Large.Coefficients(n).Select(numerator => Reduce(numerator * inverse, 1, modulus))];

        Assert.Equal([numbers, coefficients], [Large.BernoulliNumbersMod(n, modulus), Large.SumCoefficientsMod(n, modulus)]);
        Assert.Equal([numbers, numbers], [EndlessMod.BernoulliNumbersMod(n, modulus), PortableMod.BernoulliNumbersMod(n, modulus)]);
        Assert.Equal([coefficients, coefficients], [EndlessMod.SumCoefficientsMod(n, modulus), PortableMod.SumCoefficientsMod(n, modulus)]);
    });

    [Fact]
    public void The_first_arrays_take_the_moduli_that_their_rule_allows()
    {
        Assert.Equal([[1], [0, 1]], [EndlessMod.BernoulliNumbersMod(0, 12), EndlessMod.SumCoefficientsMod(0, 12)]);
        Assert.Equal([[1, 4], [0, 5, 5]], [EndlessMod.BernoulliNumbersMod(1, 9), EndlessMod.SumCoefficientsMod(1, 9)]);
    }

    [Fact]
    public void One_number_is_the_exact_one_reduced_or_else_names_the_shared_prime()
    {
        var part = Gen.Select(Seeded.OneOf(2, 3, 5, 7, 11, 13, 37, 59, 101, 293, 1009, 1_000_000_007), Gen.Int[1, 9], (p, e) => BigInteger.Pow(p, e));
        var moduli = part.Array[0, 3].Select(parts => parts.Aggregate(BigInteger.One, BigInteger.Multiply)).Where(m => m <= long.MaxValue);
        Gen.Select(Gen.OneOf(Gen.Int[0, 38], Gen.Int[0, 150].Select(half => 2 * half)), moduli).ForAll(3000, sample =>
        {
            var (n, modulus) = (sample.Item1, (long)sample.Item2);
            BigInteger denominator = Large.BernoulliDenominator(n), shared = BigInteger.GreatestCommonDivisor(denominator, modulus);
            if (shared.IsOne)
            {
                long expected = Reduce(Large.BernoulliNumerator(n), denominator, modulus);
                Assert.Equal(expected, Large.BernoulliMod(n, modulus));
                Assert.All([EndlessMod.BernoulliMod(n, modulus), LongMod.BernoulliMod(n, modulus), PortableMod.BernoulliMod(n, modulus)], actual =>
                    Assert.Equal(expected, actual));
            }
            else
            {
                int prime = Enumerable.Range(2, n + 1).First(p => shared % p == 0);
                AssertRefused($"the prime {prime}, which divides the denominator of B_{n},", () => EndlessMod.BernoulliMod(n, modulus));
            }
        });
    }

    [Theory]
    [InlineData(998_244_353, 937598877)]
    [FullRunData(1_000_000_007, 234766360)]
    [FullRunData((1L << 61) - 1, 907545370344015445)]
    public void Half_a_million_numbers_agree_with_single_ones(long prime, long last)
    {
        long[] all = EndlessMod.BernoulliNumbersMod(500_000, prime);

        Assert.Equal(last, all[^1]);
        Assert.All([500_000, 262_144, 250_002, 250_000, 131_070, 77_777], n => Assert.Equal(all[n], EndlessMod.BernoulliMod(n, prime)));
    }

    // B_n / n modulo p depends only on n modulo p - 1. One side takes the array, and the other the small prime's route.
    [Theory]
    [InlineData(37)]
    [InlineData(691)]
    [InlineData(16_843)]
    public void Kummers_congruence_holds_up_to_the_end_of_int(int prime)
    {
        long[] first = EndlessMod.BernoulliNumbersMod(prime - 3, prime);
        Assert.All([1 << 20, 20_000_002, int.MaxValue - 1, int.MaxValue - 5], n =>
        {
            int small = n % (prime - 1);
            if (small != 0)
            {
                Assert.Equal(first[small] * n % prime, EndlessMod.BernoulliMod(n, prime) * small % prime);
            }
        });
    }

    [Theory]
    [InlineData(70_001, 70_003 * 1_000_000_007L)]
    [InlineData(70_000, long.MaxValue - 24)]
    public void Long_coefficients_evaluate_to_the_sum(int n, long modulus)
    {
        const long X = 876_543_210_987_654_321;
        Int128 value = EndlessMod.SumCoefficientsMod(n, modulus).Reverse().Aggregate(Int128.Zero, (sum, next) => ((sum * X) + next) % modulus);
        Assert.Equal(EndlessMod.SumMod(n, X, modulus), value);
    }

    [Fact]
    public void Bad_input_names_its_cause()
    {
        AssertRefused("it has 7, which divides the denominator of B_6. BernoulliMod gives", () => EndlessMod.BernoulliNumbersMod(6, 7 * 11));
        AssertRefused("it has 2,", () => EndlessMod.SumCoefficientsMod(1, 4));
        AssertRefused("it has 3999971,", () => EndlessMod.SumCoefficientsMod(4_000_000, 3_999_971L * 1_000_000_007));
        AssertOutOfRange("modulus", "at least 1", () => EndlessMod.BernoulliMod(3, 0));
        AssertOutOfRange("modulus", "at least 1", () => EndlessMod.BernoulliNumbersMod(30, -7));
        AssertOutOfRange("n", "from 0 to 4000000,", () => EndlessMod.BernoulliNumbersMod(4_000_001, 1_000_000_007));
        AssertOutOfRange("n", "from 0 to 4000000,", () => EndlessMod.SumCoefficientsMod(-1, 1_000_000_007));
        AssertOutOfRange("n", "from 0 to 2147483647,", () => EndlessMod.BernoulliMod(-1, 7));
        AssertOutOfRange("n", "no prime above 10000000", () => EndlessMod.BernoulliMod(20_000_002, 1_000_000_007));
        Assert.All(
            new Action[] { () => LongMod.BernoulliMod(301, 7), () => LongMod.BernoulliNumbersMod(301, 1009), () => LongMod.SumCoefficientsMod(301, 1009) },
            call => AssertOutOfRange("n", "from 0 to 300,", call));
    }

    // Just above a power of two, the transforms are longest for their n.
    [Fact]
    public void An_array_takes_at_most_100_bytes_for_each_unit_of_n()
    {
        const int N = 1 << 16;
        Assert.All(new Func<int, long, long[]>[] { EndlessMod.BernoulliNumbersMod, EndlessMod.SumCoefficientsMod }, method =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            method(N, long.MaxValue - 24);
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 8 * N, 100 * N);
        });
    }

    private static void AssertRefused(string words, Action call) =>
        Assert.Contains(words, Assert.Throws<ArgumentException>("modulus", call).Message, StringComparison.Ordinal);

    private static void AssertOutOfRange(string parameter, string words, Action call) =>
        Assert.Contains(words, Assert.Throws<ArgumentOutOfRangeException>(parameter, call).Message, StringComparison.Ordinal);

    private static long Reduce(BigInteger numerator, BigInteger denominator, long modulus) =>
        (long)(((numerator * Inverse(denominator % modulus, modulus) % modulus) + modulus) % modulus);

    private static BigInteger Inverse(BigInteger value, BigInteger modulus) =>
        value <= 1 ? value : (1 + (modulus * (value - Inverse(modulus % value, value)))) / value;
}
