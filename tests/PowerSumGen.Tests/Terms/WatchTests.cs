namespace PowerSumGen.Tests.Terms;

/// <summary>Ordinary terms in which a step wraps or rounds, and the long ranges that keep their formulas all the same.</summary>
public class WatchTests
{
    private const string Parameters = "int a, int b";

    [Theory]
    [InlineData("long T(long k, #) => ((1 << a) - 1) * k", 31, 0, 1, 10)]
    [InlineData("long T(long k, #) => (((a & 255) << 24) - b) * k", 128, 1, 1, 10)]
    [InlineData("double T(int k, #) => (a - b) / 1000.0 * k", int.MinValue + 500, int.MaxValue - 499, 1, 1000)]
    [InlineData("long T(long k, #) => (int?)a - b > 0 ? (a - b) * k : 0", int.MinValue + 500, int.MaxValue - 499, 1, 10)]
    [InlineData("long T(long k, #) => (int?)a + b > 0 ? (b + a) * k : 0", int.MinValue, -5, 1, 10)]
    [InlineData("long T(long k, #) => a + b > 0 ? (b + a) * k : 0", int.MinValue, -5, 1, 10)]
    [InlineData("long T(uint k, #) => checked((uint)a - k)", 7, 0, 1, 10)]
    [InlineData("long T(int k, #) => (uint)k", 0, 0, -10, -1)]
    [InlineData("long T(long k, #) => (a > 0 ? 7 : 0) + (b > 0 ? k * 0 + 2147483647L : 0) + (k > a ? 2147483647L : 0)", 1, 1, 1, 9)]
    [InlineData("long T(long k, #) => a * k > 2147483647L ? 1 : 0", 1 << 30, 0, -10, 10)]
    [InlineData("long T(long k, #) => a * k >= -4294967294L ? 1 : 0", 1 << 30, 0, -10, 10)]
    [InlineData("int T(int k, #) => (k << 24) >> 24", 0, 0, 1, 255)]
    [InlineData("int T(uint k, #) => k * 2654435761u < uint.MaxValue / 10 ? 1 : 0", 0, 0, 1, 1000)]
    [InlineData("int T(int k, #) => k * k < 0 ? int.MaxValue : k * k", 0, 0, 46_000, 47_000)]
    [InlineData("long T(int k, #) => (long)(100f * k * k * k)", 0, 0, 1, 500)]
    [InlineData("long T(int k, #) => (long)Math.Pow(k, 3)", 0, 0, 300_000, 300_100)]
    [InlineData("long T(int k, #) => k * a < 0 ? throw new FormatException() : k", -65536, 0, 32769, 32800)]
    [InlineData("long T(int k, #) => (uint)(k - 1) < 5 ? 100 / a : k", 0, 0, -11, 0)]
    [InlineData("long T(int k, #) => k / 10.0 == 0.3 ? a * k : a * k * 2", int.MaxValue, 0, 1, 9)]
    public void A_call_in_which_a_strict_step_wraps_gives_what_the_loop_gives(string term, int a, int b, int first, int last)
    {
        Compiled sums = TheoryBuild.RowOf(this, term, Project).Sums;

        new MethodLoop(k => sums.Call("T", k, a, b)).AssertTotal(first, last, () => sums.Call("S", first, last, a, b));
    }

    // Each term is a quadratic in k / period on each residue class here, so a few calls of it give the total.
    [Theory]
    [InlineData("long T(int k, #) => k % 7 < 5 ? a : 0", 2, 7, 306_783_378)]
    [InlineData("long T(int k, #) => k < b ? a * k : b", -2_000_000_000, 1, 2_000_000_000)]
    [InlineData("long T(long k, #) => k * k % 7", 1, 7, 150_000_000)]
    [InlineData("long T(int k, #) => Math.Min(b + a * k, int.MaxValue)", 1, 1, 2_000_000_000)]
    [InlineData("long T(uint k, #) => (k - 1) / 2", 1, 2, 2_000_000_000)]
    [InlineData("long T(uint k, #) => k - k / 2", 1, 2, 2_000_000_000)]
    [InlineData("long T(long k, #) => a * k * k - b * k", 1, 1, 2_000_000_000)]
    [InlineData("long T(long k, #) => (long)(k * 0.5 * 2)", 1, 1, 2_000_000_000)]
    public void A_long_range_keeps_its_formula(string term, long first, int period, long periods)
    {
        Compiled sums = TheoryBuild.RowOf(this, term, Project).Sums;
        BigInteger n = periods;
        BigInteger OfClass(int residue)
        {
            BigInteger[] t = [.. Enumerable.Range(0, 3).Select(i => (BigInteger)sums.Call("T", first + residue + (i * period), 1, 3))];
            return (t[0] * n) + ((t[1] - t[0]) * n * (n - 1) / 2) + ((t[2] - (2 * t[1]) + t[0]) * n * (n - 1) * (n - 2) / 6);
        }

        BigInteger total = Enumerable.Range(0, period).Select(OfClass).Aggregate(BigInteger.Add);
        long last = first + (period * periods) - 1;
        Assert.Equal(total, sums.Call("S", first, last, 1, 3));
        if (first == 1)
        {
            Assert.InRange((BigInteger)sums.Call("Buy", first, total - 1, 1, 3), last - period, last - 1);
        }
    }

    [Theory]
    [InlineData("float T(int k, #) => k * k * 0.1f")]
    [InlineData("double T(int k, #) => k % 3 * 0.1 + a / 7.0 * k")]
    [InlineData("float T(int k, #) => k > 300 ? 0.3f * b : 1e-3f * k * (700 - k)")]
    public void A_short_floating_range_is_its_loop_and_an_inverse_agrees_with_the_total(string term)
    {
        Compiled sums = TheoryBuild.RowOf(this, term, Project).Sums;
        double Total(int first, int last) => (double)sums.Call("S", first, last, 1, 3);

        Assert.All(Enumerable.Range(1, 400), k =>
        {
            Assert.Equal(Convert.ToDouble(sums.Call("T", k, 1, 3), null), Total(k, k));
            Assert.Equal(((BigInteger)k, 0.0), sums.CallWithLeft("Spend", 1, Total(1, k), 1, 3));
            double less = Math.BitDecrement(Total(1, k));
            Assert.Equal(((BigInteger)(k - 1), less - Total(1, k - 1)), sums.CallWithLeft("Spend", 1, less, 1, 3));
        });
        new MethodLoop(k => sums.Call("T", k, 1, 3)).AssertTotal(1, 256, () => Total(1, 256));
    }

    private static Consumer Project(object[] row)
    {
        string term = ((string)row[0]).Replace("#", Parameters, StringComparison.Ordinal);
        string total = term.Split(' ')[0] is "float" or "double" ? "double" : "BigInteger";
        Consumer project = Compiled.Project($"""
            static {term};
            [SumOf("T")] public static partial {total} S(long first, long last, {Parameters});
            [InverseSumOf("T")] public static partial long Buy(long first, {total} budget, {Parameters});
            [InverseSumOf("T")] public static partial long Spend(long first, {total} budget, {Parameters}, out {total} left);
            """);
        return project with { Checked = false };
    }
}
