namespace PowerSumGen.Tests.Output;

public class CachingTests
{
    private const string First = "[PowerSumGen.PowerSumTable(3)] partial class First { }";
    private const string Second = "[PowerSumGen.PowerSumTable(4)] partial class Second { }";
    private const string Faulty = "[PowerSumGen.PowerSumTable(-1)] partial class Faulty { }";

    [Theory]
    [InlineData(3, "class Unrelated { int Edited; }")]
    [InlineData(0, "// Moved down.\n" + First)]
    [InlineData(0, "[PowerSumGen.PowerSumTable(1 + 2)] partial class First { void Added() { } }")]
    public void An_edit_that_changes_no_table_leaves_every_step_cached(int file, string edited)
    {
        GeneratorRunResult result = RunAfterEdit(file, edited);

        Assert.All(["TableRequests", "TableModels", "Support"], step => Assert.All(
            result.TrackedSteps[step].SelectMany(run => run.Outputs),
            output => Assert.True(output.Reason is IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged, $"{step} was {output.Reason}")));
        Assert.Equal(Enumerable.Repeat(IncrementalStepRunReason.Cached, 4), Outputs(result).Select(output => output.Reason));
    }

    [Fact]
    public void Changing_one_type_regenerates_that_type_alone()
    {
        var regenerated = Outputs(RunAfterEdit(1, Second.Replace('4', '5'))).Where(output => output.Reason != IncrementalStepRunReason.Cached);
        Assert.Contains("the members of 'Second'", Assert.Single(regenerated).Input, StringComparison.Ordinal);
    }

    private static IEnumerable<(string Input, IncrementalStepRunReason Reason)> Outputs(GeneratorRunResult result) =>
        result.TrackedOutputSteps.SelectMany(step => step.Value)
            .Select(run => (run.Inputs[0].Source.Outputs[run.Inputs[0].OutputIndex].Value.ToString(), run.Outputs[0].Reason));

    private static GeneratorRunResult RunAfterEdit(int file, string edited)
    {
        var consumer = new Consumer(First, Second, Faulty, "class Unrelated { }");
        Compilation before = consumer.Compilation();
        SyntaxTree old = before.SyntaxTrees.ElementAt(file);
        return consumer.Driver().RunGenerators(before).RunGenerators(before.ReplaceSyntaxTree(old, consumer.Parse(edited, old.FilePath))).GetRunResult().Results[0];
    }
}
