using System.Text.RegularExpressions;

namespace PowerSumGen.Tests.Docs;

/// <summary>The code and the values that the manual shows.</summary>
public class ExampleTests
{
    // In the global namespace, so that an example writes here and not to System.Console.
    private const string Recorder = """
        global using System;

        static class Console
        {
            public static readonly System.Collections.Generic.List<string> Lines = [];

            public static void WriteLine(object value) =>
                Lines.Add(value is Array array ? string.Join(", ", System.Linq.Enumerable.Cast<object>(array)) : FormattableString.Invariant($"{value}"));
        }
        """;

    private static readonly Page Reference = Page.Read("docs/reference.md");

    private static readonly Page Architecture = Page.Read("docs/architecture.md");

    // The table that the reference says its calls are on.
    private static readonly Lazy<Built> Table = new(() =>
        (Consumer.WithTable(Reference.InlineCode.Select(code => Regex.Match(code, @"^\[PowerSumTable\((\d+)\)\]$")).Single(match => match.Success).Groups[1].Value) with { Name = "Table" }).Build());

    public static TheoryData<string> Examples =>
        [.. Page.All.Where(page => page.Name != "docs/diagnostics.md").SelectMany(page => page.Code("csharp")).Distinct()];

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_prints_what_its_comments_say(string example)
    {
        string[] expected = [.. Regex.Matches(example, "; +// (.*)").Select(match => match.Groups[1].Value)];

        Assert.NotEmpty(expected);
        Assert.Equal(expected, Run(example));
    }

    [Fact]
    public void Each_call_has_the_value_shown()
    {
        string[][] rows = [.. Page.All.SelectMany(page => page.Rows("call", "value"))];
        Assert.Equal(rows.Select(row => row[1]), RunEach(rows, call => $"Console.WriteLine({call});"));
    }

    [Fact]
    public void Each_recipe_starts_as_shown()
    {
        string[][] rows = [.. Reference.Rows("series", "formula")];
        var tables = rows.Select((row, i) => $"""[PowerSumGen.BernoulliTable("{row[1]}", 10, First = {row[2]})] public static partial double[] R{i}();""");
        var prints = rows.Select((_, i) => $$"""Console.WriteLine(FormattableString.Invariant($"{Recipes.R{{i}}()[0]:F4}"));""");

        Assert.NotEmpty(rows);
        Assert.Equal(rows.Select(row => row[3]), Run($"{string.Concat(prints)} static partial class Recipes {{ {string.Concat(tables)} }}"));
    }

    [Fact]
    public void Each_call_throws_as_shown()
    {
        string[][] rows = [.. Reference.Rows("call", "throws")];
        var thrown = RunEach(rows, call => $$"""try { {{call}}; } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message.Split(" (Parameter")[0]}"); }""");
        Assert.Equal(rows.Select(row => $"{row[1]}: {row[2]}"), thrown);
    }

    [Theory]
    [InlineData("A table, from attribute to text")]
    [InlineData("One term through every stage")]
    public void The_generated_code_in_a_walk_through_is_real(string heading)
    {
        static string Unindented(string code) => Regex.Replace(code, "(?m)^ +", "");

        Page walk = Architecture.Section(heading);
        string generated = Unindented(string.Concat(new Consumer(walk.Code("csharp").Single()).Generate().Values));
        Assert.NotEmpty(walk.Code("csharp generated"));
        Assert.All(walk.Code("csharp generated"), code => Assert.Contains(Unindented(code), generated, StringComparison.Ordinal));
    }

    [Fact]
    public void So_are_the_nodes_of_the_term()
    {
        var consumer = new Consumer(Architecture.Section("One term through every stage").Code("csharp").Single());
        var model = (MemberModel<Generator.Terms.Model.SumModel>)consumer.Driver().RunGenerators(consumer.Compilation())
            .GetRunResult().Results[0].TrackedSteps["SumOfModels"].Single().Outputs.Single().Value;
        var nodes = model.Body.Body.Nodes.Select((node, i) => $"{i}|{node.Kind}|{string.Join(", ", node.Operands.Select(id => id.Position))}");

        Assert.Equal(nodes, Architecture.Rows("node", "kind").Select(row => string.Join('|', row[..3])));
    }

    private static List<string> RunEach(string[][] rows, Func<string, string> statement)
    {
        Assert.NotEmpty(rows);
        return Run("using System.Numerics; using static Faulhaber;" + string.Concat(rows.Select(row => statement(row[0]))));
    }

    private static List<string> Run(string program)
    {
        Built[] libraries = program.Contains("partial class", StringComparison.Ordinal) ? [] : [Table.Value];
        var assembly = new Consumer(program, Recorder) { Libraries = libraries, HasPrebuiltSupport = true }.Build().Load();
        assembly.EntryPoint.Invoke(null, [Array.Empty<string>()]);
        return (List<string>)assembly.GetType("Console").GetField("Lines").GetValue(null);
    }
}
