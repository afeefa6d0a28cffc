namespace PowerSumGen.OldestRoslyn.Tests;

public class OldestRoslynTests
{
    public static TheoryData<string> Targets => [.. Framework.NamesToTry];

    [Fact]
    public void This_is_Roslyn_4_3() => Assert.Equal("4.3", typeof(CSharpCompilation).Assembly.GetName().Version.ToString(2));

    [Theory]
    [MemberData(nameof(Targets))]
    public void Every_target_works(string target) =>
        (Consumer.WithTable("25") with { Target = target, Language = LanguageVersion.CSharp9, Checked = true }).Build().AssertWorks();

    [Fact]
    public void Every_attribute_works() => Everything.AssertWorks((Everything.On("netstandard2.1") with { Language = LanguageVersion.CSharp9 }).Build());

    [Fact]
    public void A_table_is_not_copied_on_each_access()
    {
        Built built = new Consumer(
            "[PowerSumGen.PowerSumTable(20)] static partial class Table { }",
            "static class Probe { public static System.Func<long> Run() => () => Table.Denominators[20]; }").Build();

        Assert.Equal((6930, 0), built.SecondRead());
    }

    [Fact]
    public void Diagnostics_are_reported() => Assert.Equal(
        ["PSG0001 Whole", "PSG0002 -1"],
        new Consumer("[PowerSumGen.PowerSumTable(2)] class Whole { } [PowerSumGen.PowerSumTable(-1)] partial class Negative { }").Build().Marks);
}
