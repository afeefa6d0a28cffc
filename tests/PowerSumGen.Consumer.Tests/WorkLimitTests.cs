using CsCheck;
using PowerSumGen.PortableTable;

namespace PowerSumGen.Consumer.Tests;

#pragma warning disable PSG0102 // Some of these calls are meant to throw.

/// <summary>Calls whose arguments are large together: the routes that answer them, and the limits that refuse them.</summary>
public class WorkLimitTests
{
    private static readonly BigInteger Far = BigInteger.Pow(10, 18) + 12_345;
    private static readonly Dictionary<string, string> SmallHeap = new() { ["DOTNET_GCHeapHardLimit"] = "0x2800000" };

    [Fact]
    public void Calls_past_a_limit_are_refused_in_a_small_heap() => Assert.Equal("9 refused", Program.RunApart(Program.Refusals, SmallHeap));

    [Fact]
    public void Kept_rows_leave_room_in_a_small_heap() => Assert.Equal("30 right", Program.RunApart(Program.ManyRows, SmallHeap));

    [Fact]
    public void Every_table_is_right_for_long_moduli_of_every_kind()
    {
        var power = Gen.Select(Seeded.OneOf(2, 3, 10, 127, 65_537, 30_030), Gen.Int[0, 700], (factor, exponent) => BigInteger.Pow(factor, exponent));
        var moduli = Gen.Select(power, Gen.OneOf(Gen.Const(BigInteger.One), Seeded.Natural(900)), (smooth, other) => smooth * (other | 1));

        Gen.Select(Gen.Int[1, 130], Gen.OneOf(Seeded.Integer(8), Seeded.Integer(64), Seeded.Integer(1200)), moduli).ForAll(400, sample =>
        {
            var (n, x, modulus) = sample;
            BigInteger expected = Oracle.SumMod(n, x, modulus);

            Assert.All(
                [Endless.SumMod(n, x, modulus), EndlessMod.SumMod(n, x, modulus), Large.SumMod(n, x, modulus), PortableMod.SumMod(n, x, modulus)],
                actual => Assert.Equal(expected, actual));
        });
    }

    // The primes lie in three stretches of the sieve, and the last is found only after the rest has shrunk to a word.
    [Fact]
    public void A_long_modulus_of_large_primes_is_split_whole()
    {
        BigInteger modulus = BigInteger.Pow(3, 200) * BigInteger.Pow(65_539, 5) * 131_071 * BigInteger.Pow(200_003, 4) * 1_000_003;
        BigInteger difference = Endless.SumMod(int.MaxValue, Far, modulus) - Endless.SumMod(int.MaxValue, Far - 1, modulus);

        Assert.Equal(BigInteger.ModPow(Far, int.MaxValue, modulus), (difference + modulus) % modulus);
    }

    [Fact]
    public void A_short_exact_sum_is_reduced_by_a_modulus_of_any_length() => Assert.Equal(
        (Oracle.Sum(60, Far), Oracle.Sum(60, Far)), (Endless.SumMod(60, Far, Mersenne(30_000_000)), EndlessMod.SumMod(60, Far, Mersenne(30_000_000))));

    [Theory]
    [InlineData(4000, 1_000_000_007)]
    [InlineData(4001, 360L * 1_000_000_007)]
    [InlineData(int.MaxValue - 1, 9973L * 1024)]
    public void A_span_of_near_and_far_x_agrees_with_single_calls(int n, long modulus) => Seeded.Repeat(1, random => Assert.All([1, 2, 150], far =>
    {
        long[] x = [.. Enumerable.Range(0, 700).Select(i => i < far ? random.NextInt64(long.MinValue, long.MaxValue) : random.Next(-2100, 2100))];
        random.Shuffle(x);
        long[] expected = [.. x.Select(one => Endless.SumMod(n, one, modulus))];

        Endless.SumMod(n, x, modulus, x);

        Assert.Equal(expected, x);
    }));

    [Fact]
    public void A_message_gives_only_the_size_of_a_vast_argument()
    {
        Assert.EndsWith("about -10^5000.", Record.Exception(() => Faulhaber.InverseSum(2, -BigInteger.Pow(10, 5000))).Message, StringComparison.Ordinal);
        Assert.EndsWith("about -10^100.", Record.Exception(() => Endless.SumMod(9, 1, -BigInteger.Pow(10, 100))).Message, StringComparison.Ordinal);
    }

    /// <summary>For a process with a small heap. Returns how many calls were refused with their rule.</summary>
    internal static int Refuse()
    {
        const string OfParts = "b * w must be at most 150000000", OfLength = "must be at most 200000000", OfTerms = "unless the sum has few terms";
        (Action Call, string Rule)[] calls =
        [
            (() => Endless.SumMod(20_000_000, Far, Mersenne(1279)), OfParts),
            (() => Endless.SumMod(int.MaxValue, 10_000_000, Mersenne(1279)), OfParts),
            (() => EndlessMod.SumMod(int.MaxValue, BigInteger.Pow(3, 60_000), BigInteger.One << 100_000), OfParts),
            (() => Endless.SumMod(int.MaxValue, Far, Mersenne(4423)), "no prime above 10000000"),
            (() => Endless.Sum(10_000, Mersenne(20_001)), OfLength),
            (() => Endless.SumRange(3000, Mersenne(1_000_000), Mersenne(1_000_000)), OfLength),
            (() => Faulhaber.Sum20(Mersenne(10_000_001)), OfLength),
            (() => Endless.Sum(1_000_000, new BigInteger(1001)), OfTerms),
            (() => Endless.SumRange(10_001, -Far, Far * 2), OfTerms),
        ];
        return calls.Count(one => Assert.Throws<ArgumentOutOfRangeException>(one.Call).Message.Contains(one.Rule, StringComparison.Ordinal));
    }

    /// <summary>For such a process too. The rows together would be larger than its heap.</summary>
    internal static int BuildManyRows() => Enumerable.Range(2500, 30).Count(
        n => Endless.Sum(n, new BigInteger(n + 5)) % 1_000_000_007 == Endless.SumMod(n, n + 5, 1_000_000_007));

    private static BigInteger Mersenne(int bits) => (BigInteger.One << bits) - 1;
}
