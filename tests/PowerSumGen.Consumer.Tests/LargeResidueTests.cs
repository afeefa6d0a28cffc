using CsCheck;
using PowerSumGen.PortableTable;

namespace PowerSumGen.Consumer.Tests;

#pragma warning disable PSG0102 // Some of these calls are meant to throw.

/// <summary>SumMod for exponents that no table can hold.</summary>
public class LargeResidueTests
{
    private const long Prime = 1_000_000_007;

    // Its remainder modulo each modulus here is far above n, so no call is a short sum in disguise.
    private const long X = 876_543_210_987_654_321;

    public LargeResidueTests() => LaneStart.Pass();

    [Fact]
    public void Residues_agree_with_whole_periods_of_direct_sums() =>
        Gen.Select(Gen.OneOf(Gen.Int[6, 70], Gen.Int[70, 3000]), Seeded.Integer(90), Gen.Int[1, 3000]).ForAll(1000, sample =>
        {
            var (n, x, modulus) = sample;
            var (periods, rest) = BigInteger.DivRem(x, modulus);
            (periods, rest) = rest < 0 ? (periods - 1, rest + modulus) : (periods, rest);
            BigInteger expected = (((periods * AddUp(n, modulus, modulus)) + AddUp(n, (int)rest, modulus)) % modulus + modulus) % modulus;
            Assert.Equal(expected, Endless.SumMod(n, x, modulus));
        });

    [Fact]
    public void Residues_agree_with_exact_sums_for_moduli_of_many_parts()
    {
        var part = Gen.Select(Seeded.OneOf<BigInteger>(2, 3, 5, 7, 31, 127, 131, Prime, ulong.MaxValue - 58), Gen.Int[0, 3], Gen.Int[1, 30],
            (prime, kind, large) => BigInteger.Pow(prime, kind == 0 && prime < Prime ? large * 3 : kind));
        Gen.Select(Gen.Int[1, 130], Seeded.Integer(200), part.Array[1, 4]).ForAll(1000, sample =>
        {
            var (n, x, parts) = sample;
            BigInteger modulus = parts.Aggregate(BigInteger.Multiply), expected = Oracle.SumMod(n, x, modulus);
            Assert.Equal((expected, expected), (Bare.SumMod(n, x, modulus), PortableEndless.SumMod(n, x, modulus)));
        });
    }

    // Moduli up to 2^31 - 1 have arithmetic of their own, whose margin is smallest there.
    [Theory]
    [InlineData(2_147_483_629)]
    [InlineData(2_147_483_647)]
    [InlineData(2_147_483_659)]
    [InlineData(4_294_967_291)]
    public void Residues_are_right_for_the_primes_around_half_a_word(long prime) =>
        Gen.Select(Gen.Int[6, 130], Seeded.Integer(63)).ForAll(200, sample =>
        {
            var (n, x) = sample;
            BigInteger expected = Oracle.SumMod(n, x, prime);
            Assert.Equal((expected, expected), (Bare.SumMod(n, x, prime), PortableEndless.SumMod(n, x, prime)));
        });

    [Theory]
    [InlineData(20_000, "1000000007")]
    [FullRunData(20_001, "18446744073709551615")]
    [InlineData(19_999, "1000000000000000000")]
    [FullRunData(20_010, "8013206809231")]
    [FullRunData(20_000, "3402823669209384634633746074317682114550000000000000000000000000")]
    public void Residues_agree_with_direct_sums_on_both_sides_of_the_last_point(int n, string modulusText)
    {
        BigInteger modulus = BigInteger.Parse(modulusText, System.Globalization.CultureInfo.InvariantCulture);
        Assert.All([0, 3, n / 2, (n / 2) + 2, n + 50], x => Assert.Equal(AddUp(n, x, modulus), Endless.SumMod(n, x, modulus)));
    }

    [Theory]
    [InlineData(20_000_000, Prime)]
    [InlineData(1_000_001, 999_983L * 999_979 * 999_961)]
    public void Neighbouring_residues_differ_by_one_power(int n, long modulus)
    {
        long difference = Endless.SumMod(n, X, modulus) - Endless.SumMod(n, X - 1, modulus);
        Assert.Equal(BigInteger.ModPow(X, n, modulus), (difference + modulus) % modulus);
    }

    [Fact]
    public void A_million_gives_the_value_in_the_manual_with_and_without_lanes() =>
        Assert.Equal((983963545, 983963545), (Endless.SumMod(1_000_000, X, Prime), PortableEndless.SumMod(1_000_000, X, Prime)));

    // The oracle's polynomial shares nothing with interpolation. These moduli stand on both sides of each arithmetic's bound.
    [Theory]
    [InlineData(89)]
    [InlineData(262)]
    [FullRunData(999)]
    [FullRunData(1000)]
    public void Long_rows_agree_with_the_exact_sum_in_every_arithmetic(int n)
    {
        BigInteger one = 1;
        BigInteger[] moduli =
        [
            1009, Prime, int.MaxValue, 2_147_483_659, 1_049_999_932_653_569, 1_050_000_000_000_013, (one << 61) - 1, ulong.MaxValue - 58,
            (one << 64) + 13, (one << 127) - 1, (one << 128) - 159, (one << 128) + 51, one << 63, one << 64, one << 127, one << 128,
            BigInteger.Pow(83, 7), BigInteger.Pow(499, 14), BigInteger.Pow(10, 30) * Prime,
        ];
        Assert.All([X, -X, BigInteger.Pow(-7, 51)], x =>
        {
            BigInteger sum = Oracle.Sum(n, x);
            Assert.All(moduli, modulus =>
            {
                BigInteger expected = ((sum % modulus) + modulus) % modulus;
                Assert.Equal((expected, expected), (Endless.SumMod(n, x, modulus), PortableEndless.SumMod(n, x, modulus)));
                Assert.Equal(expected, Large.SumMod(n, x, modulus));
            });
        });
    }

    [Theory]
    [InlineData(int.MaxValue, 10, "1000000007")]
    [InlineData((1 << 30) - 1, 10, "107")]
    [InlineData(int.MaxValue - 1, 1000, "18446744073709551557")]
    [InlineData(int.MaxValue, 300, "340282366920938463463374607431768211297000")]
    public void Any_exponent_takes_a_few_terms(int n, int x, string modulusText)
    {
        BigInteger modulus = BigInteger.Parse(modulusText, System.Globalization.CultureInfo.InvariantCulture);
        BigInteger sum = AddUp(n, x, modulus);
        Assert.Equal((sum, n % 2 == 0 ? modulus - sum : sum), (Endless.SumMod(n, x, modulus), Endless.SumMod(n, -x - 1, modulus)));
    }

    // The terms repeat with each prime power as their period, and each part is short enough to add up.
    [Theory]
    [InlineData(int.MaxValue, new[] { 1 << 14, 6561, 3125 })]
    [InlineData(int.MaxValue - 1, new[] { 1 << 14, 49, 101 * 101, 9973 })]
    [InlineData(621_139_200, new[] { 2, 3, 11, 23, 31, 47_057 })]
    public void Any_exponent_takes_a_modulus_of_small_primes(int n, int[] parts)
    {
        long sum = Endless.SumMod(n, X, parts.Aggregate(1L, (product, part) => product * part));
        Assert.All(parts, part => Assert.Equal(((X / part * AddUp(n, part, part)) + AddUp(n, (int)(X % part), part)) % part, sum % part));
    }

    [Fact]
    public void The_last_x_and_the_last_prime_within_the_limits_are_answered()
    {
        const int N = int.MaxValue, Last = 10_000_000, LastPrime = 9_999_991;
        long ofTerms = Endless.SumMod(N, Last, Prime) - Endless.SumMod(N, -Last, Prime);
        long ofBlocks = Endless.SumMod(N, X, LastPrime) - Endless.SumMod(N, X - 1, LastPrime);

        Assert.Equal(BigInteger.ModPow(Last, N, Prime), (ofTerms + Prime) % Prime);
        Assert.Equal(BigInteger.ModPow(X, N, LastPrime), (ofBlocks + LastPrime) % LastPrime);
    }

    [Fact]
    public void Too_much_work_is_refused_with_the_three_conditions_before_much_is_allocated()
    {
        Action[] calls =
        [
            () => Endless.SumMod(20_000_001, X, Prime),
            () => Endless.SumMod(int.MaxValue, 10_000_001UL, 10_000_019UL),
            () => Endless.SumMod(int.MaxValue, -10_000_002, 9_999_991L * 10_000_019),
            () => Endless.SumMod(int.MaxValue, BigInteger.Pow(10, 30), (BigInteger.One << 127) - 1),
        ];
        Assert.All(calls, call =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            string message = Assert.Throws<ArgumentOutOfRangeException>("n", call).Message;

            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000);
            Assert.StartsWith(
                "n must be at most 20000000, unless x is from -10000000 to 10000000, or the modulus has no prime above 10000000.",
                message,
                StringComparison.Ordinal);
        });
    }

    private static BigInteger AddUp(int n, int last, BigInteger modulus) =>
        Enumerable.Range(1, last).Aggregate(BigInteger.Zero, (sum, k) => sum + BigInteger.ModPow(k, n, modulus)) % modulus;
}
