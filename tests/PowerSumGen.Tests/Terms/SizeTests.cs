using PowerSumGen.Generator.Terms;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Tests.Terms;

/// <summary>The largest closed forms fit a small stack, and any number of them fits an assembly.</summary>
public class SizeTests
{
    private static readonly Dictionary<string, string> Large = new()
    {
        ["many tiers"] = $"BigInteger.Pow(k / 32, 4) * k switch {{ {string.Concat(Enumerable.Range(1, 59).Select(i => $"< {1000 * i} => {i}, "))} _ => 60 }}",
        ["a high degree in each class"] = "BigInteger.Pow(k / 32, 30)",
        ["many products"] = "BigInteger.Pow(a + 1, 15) * BigInteger.Pow(b + 1, 15) * k",
    };

    [Theory]
    [FullRunData("many tiers", true)]
    [FullRunData("many tiers", false)]
    [FullRunData("a high degree in each class", false)]
    [InlineData("many products", false)]
    public void A_closed_form_runs_on_a_stack_of_256_kB(string kind, bool release)
    {
        Built built = (Compiled.Project($"""
            static BigInteger T(long k, BigInteger a, BigInteger b) => {Large[kind]};
            [SumOf("T")] public static partial BigInteger S(long first, long last, BigInteger a, BigInteger b);
            """) with { Release = release }).Build();
        Assert.Empty(built.Suggestions);
        var sums = new Compiled(built.Load().GetType("C"));

        const long Last = 1_000_000_000_000;
        object[] totals = null;
        var thread = new Thread(() => totals = [sums.Call("S", 1L, Last, 2, 3), sums.Call("S", 1L, Last - 1, 2, 3), sums.Call("S", 990L, 1010L, 2, 3)], 256 * 1024);
        thread.Start();
        thread.Join();

        Assert.Equal(sums.Call("T", Last, 2, 3), (BigInteger)totals[0] - (BigInteger)totals[1]);
        Assert.Equal(new MethodLoop(k => sums.Call("T", k, 2, 3)).Total(990, 1010).Truncated(), totals[2]);
    }

    [FullRunFact]
    public void Forty_terms_with_long_tables_all_keep_their_closed_forms()
    {
        var sums = Compiled.WithClosedForms(string.Concat(Enumerable.Range(1, 40).Select(i =>
            $"static long T{i}(long k) => (k * k + {(2 * i) + 1} * k) / 10000 * k; [SumOf(\"T{i}\")] public static partial long S{i}(long first, long last);")));

        Assert.All([1, 40], i => Assert.Equal(new MethodLoop(k => sums.Call($"T{i}", k)).Total(-50, 12_000).Truncated(), sums.Call($"S{i}", -50L, 12_000L)));
    }

    [Fact]
    public void The_largest_tables_give_way_where_there_is_no_room_for_all()
    {
        Consumer consumer = Compiled.Project(string.Concat(new[] { ("Small", 50), ("Large", 900), ("Twin", 50), ("None", 2) }.Select(term =>
            $"static long T{term.Item1}(int k) => k / {term.Item2}; [SumOf(\"T{term.Item1}\")] public static partial long {term.Item1}(int first, int last);")));
        var models = consumer.Driver().RunGenerators(consumer.Compilation()).GetRunResult().Results[0].TrackedSteps["SumOfModels"]
            .SelectMany(step => step.Outputs).Select(output => (MemberModel<SumModel>)output.Value);
        var written = models.Select(model => TermSteps.Write(model, null, default)).ToList();
        string[] CrowdedOut(int room) => [.. TermSteps.CrowdedOut(written, room).Select(name => name.Split('_')[0])];

        Assert.Equal([[], ["Large"], ["Small", "Twin", "Large"]], new[] { CrowdedOut(9000), CrowdedOut(150), CrowdedOut(9) });
    }
}
