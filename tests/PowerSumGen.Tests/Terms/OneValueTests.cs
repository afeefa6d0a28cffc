namespace PowerSumGen.Tests.Terms;

/// <summary>Terms with a step that wraps, each with values that make it wrap. Each has a closed form for other values.</summary>
public class OneValueTests
{
    private const string Parameters = "int now, int then, uint u, uint v";
    private const int Far = 1_000_000_000;

    private static readonly object[] Wrapping = [int.MinValue + 5, int.MaxValue - 4, 5u, uint.MaxValue - 4];

    [Theory]
    [InlineData("{ int elapsed = now - then; return (elapsed < 0 ? 0 : elapsed) * k; }")]
    [InlineData("=> (then * then > 100 ? 100 : then * then) * k;")]
    [InlineData("=> Positive(now - then) * k + (now - then);")]
    [InlineData("=> Math.Abs(now - then) + (long)(now - then) * k;")]
    [InlineData("=> Math.Min(k, now - then) + Math.Max(now - then, 3) * k;")]
    [InlineData("=> k < now - then ? 100 : k;")]
    [InlineData("=> k < 4 ? now - then : k;")]
    [InlineData("=> (byte)(now - then) + (now - then) * k;")]
    [InlineData("=> (long)((then & 0xFF) << 24) * k;")]
    [InlineData("=> (long)((then + now - 9) << 29) * k;")]
    [InlineData("{ int big = 65536; return (big * big > 7 ? 1 : 2) + (long)(big * big) * k; }")]
    [InlineData("=> (long)k * k + then < then + 50 ? 1 : k;")]
    [InlineData("=> (int)((u - v) * (uint)k);")]
    [InlineData("=> (int)((u - v) * (uint)k * (uint)k);")]
    [InlineData("=> (int)(u + (uint)k - v);")]
    [InlineData("=> (int)((u - v) * (uint)k) + (long)(u - v);")]
    [InlineData("=> u + (uint)k - v;")]
    [InlineData("=> v + (uint)k - u + 4u;")]
    [InlineData("=> (long)(u - (uint)k) * k;")]
    [InlineData("=> u - v * (uint)k > 40 ? 1 : k;")]
    [InlineData("=> (uint)k - 7u;")]
    public void A_wrap_that_counts_gives_what_the_method_gives(string body)
    {
        var (_, sums, suggestions) = TheoryBuild.RowOf(this, body, Project);
        var method = new MethodLoop(k => sums.Call("T", [(int)k, .. Wrapping]));

        Assert.Empty(suggestions);
        method.AssertTotal(1, 12, () => sums.Call("S", [1, 12, .. Wrapping]));
        Assert.All([0, 40, 300, 1L << 35], budget =>
            method.AssertInverse(1, 12, budget, () => sums.CallWithLeft("Buy", [1, 12, budget, .. Wrapping])));
    }

    // Each is a multiple of k plus a constant here, and the range is too long for a loop.
    [Theory]
    [InlineData("=> (long)(now - then) * k;", "10", 0)]
    [InlineData("=> (long)(then + then) * k;", "4294967286", 0)]
    [InlineData("=> (long)(then << 3) * k;", "-40", 0)]
    [InlineData("=> (now - then < 0 ? 0L : now - then) * k;", "10", 0)]
    [InlineData("=> (uint)k + u - 3u;", "1", 2)]
    [InlineData("=> (uint)k > u ? (uint)k - u + u : (uint)k;", "1", 0)]
    public void A_long_range_keeps_its_formula(string body, string slope, int constant)
    {
        var (_, sums, _) = TheoryBuild.RowOf(this, body, Project);
        BigInteger expected = (BigInteger.Parse(slope, null) * Far * (Far + 1L) / 2) + ((BigInteger)constant * Far);

        Assert.Equal(expected, sums.Call("S", [1, Far, .. Wrapping]));
    }

    [Theory]
    [InlineData("4L * k * k * k / 5 - u")]
    [InlineData("k % 7 < 5 ? u : 0")]
    [InlineData("k < u ? (long)v * k : 3")]
    [InlineData("k > 0 ? (k - 1) / 2 : 0")]
    public void A_term_with_no_strict_step_that_can_wrap_pays_for_no_test(string term) => Assert.DoesNotContain(
        "Loops.",
        string.Concat(Compiled.Project($"""
            static long T(uint k, uint u, uint v) => {term};
            [SumOf("T")] public static partial long S(uint first, uint last, uint u, uint v);
            """).Generate().Values),
        StringComparison.Ordinal);

    [Fact]
    public void Real_powers_follow_the_same_rules()
    {
        var sums = new Compiled((Compiled.Project($"""
            static double T(int k, {Parameters}) => Math.Max(0, now - then) * Math.Sqrt(k) + (now - then) + (u + (uint)k - v);
            [SumOf("T")] public static partial double S(int first, int last, {Parameters});
            """) with
        { Checked = false }).Build().Load().GetType("C"));

        Assert.All([Wrapping, [.. Wrapping[..2], 9u, 5u]], values => Assert.Equal(
            Enumerable.Range(1, 1000).Sum(k => (double)sums.Call("T", [k, .. values])), (double)sums.Call("S", [1, 1000, .. values]), 1e-6));
    }

    private static Consumer Project(object[] row) => Compiled.Project($"""
        static int Positive(int value) => value < 0 ? 0 : value;
        static long T(int k, {Parameters}) {row[0]}
        [SumOf("T")] public static partial BigInteger S(int first, int last, {Parameters});
        [InverseSumOf("T")] public static partial int Buy(int first, int last, long budget, {Parameters}, out long left);
        """) with
    { Checked = false };
}
