using PowerSumGen.Generator.Terms;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Tests.Terms;

/// <summary>Each limit from both sides.</summary>
public class LimitTests
{
    private static readonly Dictionary<string, (Func<int, string> Term, int Largest, Func<BigInteger, BigInteger> AtLargest, string Advice)> Limits = new()
    {
        ["degree in k"] = (n => $"BigInteger.Pow(k, {n})", 32, k => BigInteger.Pow(k, 32), "degree"),
        ["degree in a value"] = (n => $"BigInteger.Pow(a, {n}) * k", 32, k => BigInteger.Pow(3, 32) * k, "degree"),
        ["intervals"] = (n => $"k switch {{ {string.Concat(Enumerable.Range(1, n - 1).Select(i => $"< {10 * i} => {i}, "))} _ => 0 }}", 64, k => k >= 630 ? 0 : BigInteger.Max(0, k / 10) + 1, "64 intervals"),
        ["period"] = (n => $"a * (k / {n})", 10_000, k => 3 * (k / 10_000), "10,000 terms"),
        ["period of two divisors"] = (n => $"k % 16 == 0 || k % {n} == 0 ? k : 0", 625, k => k % 16 == 0 || k % 625 == 0 ? k : 0, null),
        ["bits"] = (n => $"(BigInteger.One << {n}) * k", 4095, k => k << 4095, "too large"),
        ["products"] = (n => string.Join(" + ", Enumerable.Range(0, n).Chunk(16).Select(row => $"({string.Join(" + ", row.Select(i => $"BigInteger.Pow(a, {i % 16}) * BigInteger.Pow(B, {i / 16})"))})")), 256, _ => (BigInteger.Pow(3, 16) - 1) / 2 * 16, "too large"),
        ["comparisons with values"] = (n => string.Join(" + ", Enumerable.Range(1, n).Select(i => $"(k < {i} * a ? k : 0L)")), 8, k => k * Enumerable.Range(1, 8).Count(i => k < 3 * i), "more than 8 comparisons"),
        ["nesting"] = (n => $"{new string('(', n)}k{new string(')', n)}", 254, k => k, "nested"),
    };

    public static TheoryData<string> Kinds => [.. Limits.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_largest_is_summed_and_the_next_loops(string kind)
    {
        var (term, largest, at, advice) = Limits[kind];
        var sums = Compiled.WithClosedForms(Members(term(largest)));
        Assert.All([(-20_003, 20_011), (5, 640), (1_999_999_990, 2_000_000_011)], range => Assert.Equal(
            new RandomTerm("", point => at(point.K)).Sum(range.Item1, range.Item2, default).Truncated(),
            sums.Call("S", range.Item1, range.Item2, 3)));

        AssertPastLimit(term(largest + (advice is null ? 2 : 1)), advice ?? "10,000 terms");
    }

    [Theory]
    [InlineData("BigInteger.Pow(k, int.MaxValue)", "degree")]
    [FullRunData("BigInteger.Pow(3, int.MaxValue) * k", "too large")]
    [FullRunData("BigInteger.Pow((BigInteger)k + a + B + 1, 32)", "too large")]
    [FullRunData("BigInteger.Pow(k, 32) / 9973", "too large")]
    [InlineData("BigInteger.Pow(k / 9973, 30)", "too large")]
    [FullRunData("k & int.MaxValue", "10,000 terms")]
    [FullRunData("k % 9973 * k < 5000000 ? 1 : 0", "")]
    public void A_term_that_would_explode_loops(string term, string advice) => AssertPastLimit(term, advice);

    [Fact]
    public void A_very_long_chain_does_not_overflow_the_stack()
    {
        Consumer consumer = Compiled.Project(Members(string.Join(" + ", Enumerable.Repeat("k", 20_000))));
        Assert.Equal("PSG0013", Assert.Single(consumer.Driver().RunGenerators(consumer.Compilation()).GetRunResult().Diagnostics).Id);
    }

    [Theory]
    [InlineData(7, false)]
    [InlineData(40, true)]
    public void Helpers_that_double_at_each_link_are_expanded_only_so_far(int links, bool loops)
    {
        string helpers = string.Concat(Enumerable.Range(1, links).Select(i => $"static long H{i}(int k) => H{i - 1}(k) + H{i - 1}(k + {i});"));
        Built built = Compiled.Project($"static long H0(int k) => k; {helpers} {Members($"H{links}(k)")}").Build();

        Assert.Empty(built.Problems);
        Assert.Equal(loops ? ["PSG0013"] : [], built.Suggestions.Select(suggestion => suggestion.Id));
    }

    [Fact]
    public void A_very_long_chain_of_helpers_does_not_overflow_the_stack()
    {
        string helpers = string.Concat(Enumerable.Range(1, 3000).Select(i => $"static long H{i}(int k) => H{i - 1}(k) + 1;"));
        Built built = Compiled.Project($"static long H0(int k) => k; {helpers} {Members("H3000(k)")}").Build();

        Assert.Equal("PSG0013", Assert.Single(built.Suggestions).Id);
        Assert.Equal((BigInteger)9006, new Compiled(built.Load().GetType("C")).Call("S", 1, 3, 0));
    }

    [Fact]
    public void Many_locals_are_no_nesting() => Assert.Equal(
        (BigInteger)(6 + (3 * 2000)),
        Compiled.Of($"static long T(int k0) {{ {string.Concat(Enumerable.Range(1, 2000).Select(i => $"long k{i} = k{i - 1} + 1; "))} return k2000; }} [SumOf(\"T\")] public static partial long S(int a, int b);").Call("S", 1, 3));

    [Fact]
    public void Cancellation_stops_an_expansion()
    {
        Consumer consumer = Compiled.Project(Members("k / 9973"));
        var model = (MemberModel<SumModel>)consumer.Driver().RunGenerators(consumer.Compilation()).GetRunResult().Results[0].TrackedSteps["SumOfModels"][0].Outputs[0].Value;
        Assert.Throws<OperationCanceledException>(() => TermSteps.Write(model, null, new CancellationToken(canceled: true)));
    }

    private static string Members(string term) =>
        $"static int B => 1; static BigInteger T(int k, int a) => {term}; [SumOf(nameof(T))] public static partial BigInteger S(int first, int last, int a);";

    private static void AssertPastLimit(string term, string advice)
    {
        Built built = Compiled.Project(Members(term)).Build();

        Assert.Empty(built.Problems);
        Assert.Matches($"info PSG0013: .*{advice}", Assert.Single(built.Suggestions).ToString());
    }
}
