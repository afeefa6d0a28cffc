namespace PowerSumGen.Tests.Terms;

/// <summary>An inverse stops at the first k that it cannot afford, whatever the signs of the terms and whatever they come to.</summary>
public class FirstCrossingTests
{
    private static readonly string[] Terms =
    [
        "k <= 50 ? 10L * k * k : -1",
        "100 - k",
        "k < 50 ? 1 : k < 60 ? 100 : k < 150 ? -5 : 1",
        "a - b * k",
        "(k - a) * (k - b) * (k - 40)",
        "a * (k - 10L) * (k - 30) * (k - 50) * (k - 70) + b",
        "20 - k / 3 + a",
        "k % 2 == 0 ? k : -k + a",
        "k < a ? 5 : k < 3 * b ? -k : k % 5",
        "b * Math.Max(k - a, 0)",
        "(k % 7 < 5 ? a : 0) - (k % 30 == 0 ? 9 * b : 0) - (k % 365 == 0 ? a * b : 0)",
        "a * (k % 101) - b * (k % 103)",
    ];

    private static readonly Lazy<Compiled> Sums = new(() => Compiled.WithClosedForms(string.Concat(Terms.Select((term, i) => $"""
        static long T{i}(int k, long a, long b) => {term};
        [InverseSumOf("T{i}")] public static partial int Int{i}(int first, int last, long budget, long a, long b, out long left);
        [InverseSumOf("T{i}")] public static partial BigInteger Real{i}(BigInteger first, BigInteger last, double budget, long a, long b);
        """)) + """
        static long Day(long k, long pay, long rent, long bill) => (k % 7 < 5 ? pay : 0) - (k % 30 == 0 ? rent : 0) - (k % 365 == 0 ? bill : 0);
        [InverseSumOf("Day")] public static partial long Until(long first, long last, long budget, long pay, long rent, long bill, out long left);
        [InverseSumOf("Day")] public static partial long Ever(long first, long budget, long pay, long rent, long bill, out long left);
        static long Flow(long k, long a, long b) => (k % 101 == 0 ? a : 0) + (k % 103 == 0 ? b : 0);
        [InverseSumOf("Flow")] public static partial long Flows(long first, long budget, long a, long b);
        [InverseSumOf("Flow")] public static partial long FlowsLeft(long first, long budget, long a, long b, out long left);

        static long Seesaw(long k) => k % 2 == 0 ? k + 1 : -k;
        [InverseSumOf("Seesaw")] public static partial long Tips(long first, long budget);
        static long Hump(long k) => 1_000_000_000 - k;
        [InverseSumOf("Hump")] public static partial BigInteger Far(BigInteger first, BigInteger budget);
        static double Walled(long k, double wall, long at) => k > at ? wall : 1;
        [InverseSumOf("Walled")] public static partial long Wall(long first, double budget, double wall, long at, out double left);
        static long Dear => 1000; static long Edge(int k) => k > short.MaxValue ? Dear : 1;
        [InverseSumOf("Edge")] public static partial short Short(short first, long budget);
        static long Refund(int k) => k < 10 ? -10 : Dear / 100;
        [InverseSumOf("Refund")] public static partial int Small(int first, int last, byte budget, out byte left);
        static long gold; static bool IsRich => gold >= 1000;
        static long Guarded(int k) => k > 10 ? throw new FormatException() : k < 5 ? 10 : IsRich ? 20 : 1;
        [InverseSumOf("Guarded")] public static partial int Buy(int first, long budget, out long left);
        static string Spend(long budget) { gold = 1000; try { return Buy(1, budget, out gold) + " " + gold; } catch (FormatException) { return "threw " + gold; } }
        """));

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Terms.Length)];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Negative_terms_do_not_carry_it_past_that_k(int i) => Seeded.Repeat(i, random =>
    {
        for (int round = 0; round < 150; round++)
        {
            long a = random.Next(-20, 60), b = random.Next(-20, 60), first = random.Next(-30, 40), last = first + random.Next(200);
            var loop = new MethodLoop(k => Sums.Value.Call($"T{i}", (int)k, a, b));
            long budget = Math.Max(0, (long)loop.Total(first, first + random.Next(90)).Truncated() - random.Next(2));
            loop.AssertInverse(first, last, budget, () => Sums.Value.CallWithLeft($"Int{i}", first, last, budget, a, b));
            Assert.Equal(Sums.Value.CallWithLeft($"Int{i}", first, last, budget, a, b).Answer, Sums.Value.Call($"Real{i}", first, last, budget, a, b));
        }
    });

    [Theory]
    [InlineData(1406, 1000)]
    [FullRunData(2400, 2000)]
    [FullRunData(20_000, 1730)]
    public void A_pattern_that_is_too_long_to_search_gives_its_first_crossing(long budget, long rent)
    {
        var loop = new MethodLoop(k => Sums.Value.Call("Day", k, 100, rent, 5000));
        loop.AssertInverse(1, 3650, budget, () => Sums.Value.CallWithLeft("Until", 1, 3650, budget, 100, rent, 5000));
        loop.AssertInverse(1, long.MaxValue, budget, () => Sums.Value.CallWithLeft("Ever", 1, budget, 100, rent, 5000));
    }

    // The total up to an even k is k, and the walk can step over nothing near the end, so it gives up.
    [Fact]
    public void The_search_takes_over_from_a_walk_that_makes_no_headway()
    {
        Assert.Equal(100, new MethodLoop(k => Sums.Value.Call("Seesaw", k)).Total(1, 100).Truncated());
        Assert.Equal((BigInteger)1_000_000_000_001, Sums.Value.Call("Tips", 1, 1_000_000_000_000));
    }

    [Fact]
    public void A_peak_is_found_however_far_out_it_is()
    {
        BigInteger peak = (BigInteger)999_999_999 * 1_000_000_000 / 2;

        Assert.Equal((BigInteger)999_999_998, Sums.Value.Call("Far", 1, peak - 1));
        Assert.Null(Sums.Value.TryCall("Far", 1, peak));
    }

    [Theory]
    [InlineData(double.PositiveInfinity, 10L, 1000.0, 10L, 990.0)]
    [InlineData(double.NaN, 1L << 40, 2e9, 2_000_000_000L, 0.0)]
    [InlineData(double.NaN, 1L << 16, 2e12, 1L << 16, 2e12 - (1L << 16))]
    [InlineData(double.NaN, 0L, 5.0, 0L, 5.0)]
    [InlineData(double.NaN, 10L, 5.5, 5L, 0.5)]
    public void No_budget_affords_an_infinite_price_or_NaN(double wall, long at, double budget, long answer, double left) =>
        Assert.Equal(((BigInteger)answer, left), Sums.Value.CallWithLeft("Wall", 1L, budget, wall, at));

    [Fact]
    public void A_crossing_that_cannot_be_shown_to_be_the_first_is_loud()
    {
        const long First = (1L << 61) + 1;

        Assert.Matches("can be proved", Assert.Throws<OverflowException>(() => Sums.Value.Call("Flows", First, 9000, 51, -50)).Message);
        new MethodLoop(k => Sums.Value.Call("Flow", k, 51, 50))
            .AssertInverse(First, long.MaxValue, 9000, () => Sums.Value.CallWithLeft("FlowsLeft", First, 9000, 51, 50));
    }

    [Fact]
    public void What_is_left_is_written_once_and_last()
    {
        Assert.Equal(["7 0", "threw 1000"], new[] { Sums.Value.Call("Spend", 100L), Sums.Value.Call("Spend", 999L) });
        Assert.Equal(((BigInteger)38, BigInteger.Zero), Sums.Value.CallWithLeft("Small", 1, 100, 200));
    }

    [Fact]
    public void The_k_past_the_largest_answer_is_read_too() => Assert.Equal((BigInteger)short.MaxValue, Sums.Value.Call("Short", 32760, 100));

    [Theory]
    [InlineData("Ten")]
    [InlineData("Eleven")]
    public void Affording_nothing_from_an_unsigned_zero_names_that_cause(string term)
    {
        var sums = Compiled.Of($"""
            static long Ten(uint k) => 10; static long Eleven(uint k) => 11 + (k ^ k);
            [InverseSumOf("{term}")] public static partial uint Buy(uint first, long budget);
            """);

        Assert.Matches("does not cover the first term, .* uint. Use a signed index", Assert.Throws<OverflowException>(() => sums.Call("Buy", 0, 5)).Message);
    }
}
