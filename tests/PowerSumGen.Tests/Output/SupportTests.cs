using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Tests.Docs;

namespace PowerSumGen.Tests.Output;

/// <summary>Which support code a project gets, and the order among its folders.</summary>
public class SupportTests
{
    private static readonly Target Modern = Target.From(new Consumer("").Compilation());
    private static readonly Target Portable = Target.From((new Consumer("") with { Target = "netstandard2.0" }).Compilation());

    [Theory]
    [InlineData("20", "net10.0", 19)]
    [FullRunData("20", "net48", 19)]
    [FullRunData("20, Members = PowerSumMembers.Denominators", "net10.0", 6)]
    [FullRunData("20, Members = PowerSumMembers.Denominators", "net48", 6)]
    public void A_table_makes_few_files(string arguments, string target, int most) =>
        Assert.InRange((Consumer.WithTable(arguments) with { Target = target }).Generate().Count, 3, most);

    [Theory]
    [InlineData("20", 124_000)]
    [FullRunData("20, AnyExponent = true", 205_000)]
    [FullRunData("100", 400_000)]
    public void A_table_stays_small(string arguments, int mostBytes) =>
        Assert.InRange(Consumer.WithTable(arguments).Build().Image.Length, 1, mostBytes);

    [Theory]
    [InlineData("net10.0")]
    [FullRunData("netstandard2.0")]
    public void Any_one_helper_comes_with_all_that_it_needs(string framework)
    {
        Target target = framework == "net10.0" ? Modern : Portable;
        SupportPart[] types = [.. FullRun.OrEvery(12, SupportLibrary.For(target).SelectMany(subject => subject.Types))];

        // Each helper and what it brings get a namespace of their own, so one compilation tries them all apart.
        var files =
            from type in types
            let names = type.Members.Select(member => member.Name).OfType<string>().Append(type.Name)
            from file in SupportEmitter.Emit(target with { RuntimeNamespace = "For" + type.Name }, [.. names])
            select file.Text;
        var compilation = new Consumer([.. files]) { Target = framework, Language = LanguageVersion.CSharp7_3 }.Compilation();

        Assert.All(types, type =>
            Assert.Contains(compilation.GetSymbolsWithName(type.Name), symbol => symbol.ContainingNamespace.Name == "For" + type.Name));
        Assert.Empty(compilation.GetDiagnostics().Where(problem => problem.Severity >= DiagnosticSeverity.Warning));
    }

    [Fact]
    public void A_prebuilt_library_does_not_hide_a_helper_that_was_not_asked_for()
    {
        var consumer = Consumer.WithTable("2, Members = PowerSumMembers.Int64Sums") with { HasPrebuiltSupport = true };
        string uses = $"class Stray {{ ulong M() => {Modern.Support}Word.Inverse(3); }}";

        Assert.Empty(consumer.Build().Problems);
        Assert.Contains("Inverse", Record.Exception((consumer with { Sources = [.. consumer.Sources, uses] }).Build).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_name_that_nameof_cannot_reach_exists()
    {
        Compilation modern = RuntimeSource.Compile(modern: true);
        Assert.All(typeof(ConditionalNames).GetFields().Select(field => ((string)field.GetValue(null)).Split('.')), parts => Assert.Contains(
            modern.GetSymbolsWithName(parts[^1]),
            symbol => parts.Length == 1 || symbol.ContainingType?.Name == parts[0]));
    }

    [Fact]
    public void A_helper_leaves_its_neighbours_behind()
    {
        string text = Assert.Single(SupportEmitter.Emit(Modern, ["Word", "Inverse"])).Text;

        Assert.Contains("ulong Inverse(", text, StringComparison.Ordinal);
        Assert.DoesNotMatch("MultiplyHigh|Limbs", text);
    }

    [FullRunFact]
    public void Each_folder_uses_those_that_the_manual_lists_and_the_order_runs_one_way()
    {
        string[][] rows = [.. Page.Read("docs/architecture.md").Rows("subject", "holds", "uses")];
        List<Subject> library = [.. SupportLibrary.For(Modern), .. SupportLibrary.For(Portable)];
        Assert.Equal(library.Select(subject => subject.Name).Distinct().Order(), rows.Select(row => row[0]).Order());

        Compilation compilation = RuntimeSource.Compile(modern: true), portable = RuntimeSource.Compile(modern: false);
        Assert.All(rows, (row, i) =>
        {
            string[] listed = row[2].Split(", ", StringSplitOptions.RemoveEmptyEntries);
            var used = SubjectsUsedBy(row[0], compilation).Union(SubjectsUsedBy(row[0], portable)).Except([row[0]]);

            Assert.True(used.ToHashSet().SetEquals(listed), $"{row[0]} uses {string.Join(", ", used.Order())}.");
            Assert.Empty(listed.Except(rows[..i].Select(above => above[0])));
        });
    }

    [Fact]
    public void Conditions_name_only_the_symbols_that_the_generator_settles()
    {
        var tested = RuntimeSource.Compile(modern: true).SyntaxTrees
            .SelectMany(tree => tree.GetRoot().DescendantNodes(descendIntoTrivia: true).OfType<ConditionalDirectiveTriviaSyntax>())
            .SelectMany(directive => directive.Condition.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)));
        Assert.Equal(SupportLibrary.Symbols(Modern).Order(), tested.Select(token => token.Text).Distinct().Order());
    }

    [Theory]
    [InlineData("Denominators", "Denominator", "BernoulliNumber")]
    [InlineData("Tables", "BernoulliNumber", "Sum")]
    public void A_smaller_level_leaves_out_the_later_members_and_their_support_code(string level, string present, string absent)
    {
        Built built = Consumer.WithTable($"7, Members = PowerSumMembers.{level}").Build();
        built.AssertWorks();

        Type table = built.Load().GetType("Faulhaber");
        Assert.Equal((1, 0), (table.GetMember(present).Length, table.GetMember(absent + "*").Length));
        Assert.DoesNotContain(table.Assembly.GetTypes(), type => type.Name.StartsWith(level == "Tables" ? "Wrapping" : "Limbs", StringComparison.Ordinal));
    }

    [Fact]
    public void The_built_assembly_refers_to_the_framework_only() =>
        Assert.All(Consumer.WithTable("2").Build().Load().GetReferencedAssemblies(), name => Assert.StartsWith("System.", name.Name, StringComparison.Ordinal));

    // Before .NET Framework 4.7, tuples are in a package.
    [Fact]
    public void No_part_of_the_support_code_and_no_member_uses_a_tuple()
    {
        Consumer everything = Everything.On("net48");

        Assert.All([everything.Build(), PrebuiltSupport.For(everything)], built => Assert.Equal(-1, built.Image.AsSpan().IndexOf("ValueTuple"u8)));
    }

    [Fact]
    public void A_project_with_no_table_gets_no_code() => Assert.Empty(new Consumer("class Plain { }").Generate());

    private static IEnumerable<string> SubjectsUsedBy(string subject, Compilation compilation) =>
        from tree in compilation.SyntaxTrees
        where RuntimeSource.SubjectOf(tree) == subject
        let model = compilation.GetSemanticModel(tree)
        from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        from location in (model.GetSymbolInfo(name).Symbol as INamedTypeSymbol)?.Locations ?? []
        where location.IsInSource
        select RuntimeSource.SubjectOf(location.SourceTree);
}
