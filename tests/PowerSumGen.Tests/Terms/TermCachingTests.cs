namespace PowerSumGen.Tests.Terms;

public class TermCachingTests
{
    private const string Terms = "partial class C { const int Step = 3; static int First(int k) => Helpers.Twice(k) * Step; static int Second(int k) => k * k; static int Faulty(int k) => 9 / k; }";

    private const string Helpers = "static class Helpers { public static int Twice(int n) => n + n; public static int Unused(int n) => n - 1; }";

    private const string Sums = """
        using PowerSumGen;
        partial class C
        {
            [SumOf(nameof(First))] private static partial long A(int first, int last);
            [InverseSumOf(nameof(First))] private static partial int B(int first, long budget);
            [SumOf(nameof(Second))] private static partial long D(int first, int last);
            [SumOf(nameof(Faulty))] private static partial long E(int first, int last);
            [BernoulliTable(BernoulliSeries.Even, 3)] private static partial double[] F();
        }
        """;

    [Theory]
    [InlineData("partial class C {", "// Moved down.\npartial class C { void Added() { }")]
    [InlineData("k * k", "(k) * /* The same. */ k")]
    [InlineData("* Step", "* Step + 1", "A", "B")]
    [InlineData("n + n", "n + n + n", "A", "B")]
    [InlineData("n - 1", "n - 2")]
    [InlineData("Step = 3", "Step = 4", "A", "B")]
    [InlineData("k * k", "k * k * k", "D")]
    [InlineData("Even, 3", "Even, 4", "F")]
    public void An_edit_regenerates_only_what_depends_on_it(string before, string after, params string[] regenerated)
    {
        var consumer = new Consumer(Terms, Sums, Helpers);
        Compilation compilation = consumer.Compilation();
        GeneratorDriver driver = consumer.Driver().RunGenerators(compilation);
        foreach (SyntaxTree tree in compilation.SyntaxTrees)
        {
            compilation = compilation.ReplaceSyntaxTree(tree, consumer.Parse(tree.ToString().Replace(before, after, StringComparison.Ordinal), tree.FilePath));
        }

        GeneratorRunResult result = driver.RunGenerators(compilation).GetRunResult().Results[0];
        var changed = result.TrackedSteps.Where(step => step.Key.EndsWith("Models", StringComparison.Ordinal)).SelectMany(step => step.Value).SelectMany(run => run.Outputs)
            .Where(output => output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged))
            .Select(output => output.Value.ToString().Split("}, Name = ")[1][..1]);
        Assert.Equal(regenerated, changed.Distinct().Order());

        // The suggestion follows its expression, though its model is cached.
        Location place = Assert.Single(result.Diagnostics).Location;
        Assert.Equal("9 / k", compilation.SyntaxTrees.First().GetText().ToString(place.SourceSpan));
    }
}
