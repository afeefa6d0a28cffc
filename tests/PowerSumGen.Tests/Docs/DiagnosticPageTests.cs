using System.Globalization;
using PowerSumGen.Generator.Diagnostics;

namespace PowerSumGen.Tests.Docs;

public class DiagnosticPageTests
{
    private static readonly Page Diagnostics = Page.Read("docs/diagnostics.md");

    private static readonly DiagnosticDescriptor[] AllRules = [.. typeof(Rules).GetFields().Select(field => (DiagnosticDescriptor)field.GetValue(null))];

    public static TheoryData<string> IdsWithACause => [.. AllRules.Except([Rules.GenerationFailed]).Select(rule => rule.Id)];

    [Fact]
    public void Every_rule_and_suppression_is_listed()
    {
        Assert.Equal(AllRules.Select(rule => $"{rule.Id} {rule.DefaultSeverity}"), Diagnostics.Rows("id", "severity").Select(row => $"{row[0]} {row[1]}"), StringComparer.OrdinalIgnoreCase);
        Assert.Equal(
            new TableSuppressor().SupportedSuppressions.Select(rule => (rule.Id, rule.SuppressedDiagnosticId)),
            Diagnostics.Rows("id", "silences").Select(row => (row[0], row[1].Split(',')[0])));
    }

    [Theory]
    [MemberData(nameof(IdsWithACause))]
    public async Task The_example_gets_the_message_shown_and_no_other(string id)
    {
        Page section = Diagnostics.Section(id);
        Built built = new Consumer("using System; using PowerSumGen;" + Assert.Single(section.Code("csharp")))
        {
            Language = id == Rules.LanguageTooOld.Id ? LanguageVersion.CSharp7_2 : LanguageVersion.Latest,
            Target = id == Rules.NoBigInteger.Id ? Framework.WithoutNumerics : "net10.0",
            HasPrebuiltSupport = true,
        }.Build();
        built = section.Code("csharp generated").Aggregate(built, (program, generated) => program.With(generated));

        Diagnostic problem = Assert.Single(
            (await built.AnalyzedAsync()).Problems.Concat(built.Suggestions), found => (id, found.Id) is not ("PSG0015", "CS0117"));
        Assert.Equal((id, Assert.Single(section.Quotes)), (problem.Id, problem.GetMessage(CultureInfo.InvariantCulture)));
    }

    [Fact]
    public void A_failure_of_the_generator_has_the_message_shown() => Assert.Equal(
        Diagnostic.Create(Rules.GenerationFailed, Location.None, "the members of 'Faulhaber'", "...").GetMessage(CultureInfo.InvariantCulture),
        Assert.Single(Diagnostics.Section(Rules.GenerationFailed.Id).Quotes));
}
