using Microsoft.CodeAnalysis.Testing;
using PowerSumGen.CodeFixes;
using PowerSumGen.Tests.CodeFixes;

namespace PowerSumGen.Tests.Tables;

/// <summary>What the generator, the analyzer and the code fix make of the property. The consumer tests check its values.</summary>
public class AnyExponentTests
{
    [Theory]
    [FullRunData("All", "net8.0")]
    [FullRunData("All", "netstandard2.1")]
    [FullRunData("All", "net48")]
    [InlineData("All", "net48+System.Memory")]
    [FullRunData("Tables", "net10.0")]
    [InlineData("Denominators", "netstandard2.0")]
    public void Each_level_goes_on_with_the_strictest_settings(string level, string target)
    {
        string table = $"/// <summary>Sums.</summary>\n[PowerSumTable(3, Members = PowerSumMembers.{level}, AnyExponent = true)]";
        new Consumer($"using PowerSumGen;\n{table} public static partial class F {{ }}")
        {
            Target = target,
            Language = LanguageVersion.CSharp7_3,
            Checked = true,
            RequiresDocs = true,
        }.Build().AssertWorks();
    }

    [Theory]
    [InlineData("20", "Computed|Reach|Descent|Interpolation|Transform|LongProducts")]
    [InlineData("20, AnyExponent = false", "Computed|Reach|Descent|Interpolation")]
    [InlineData("20, Members = PowerSumMembers.Residues", "Interpolation|Transform|Denominators")]
    [InlineData("130", "Computed|Descent|LongProducts")]
    [InlineData("5, Members = PowerSumMembers.Residues, AnyExponent = true", "Descent|KeptRows|LongProducts")]
    [InlineData("5, Members = PowerSumMembers.Denominators, AnyExponent = true", "Descent|Interpolation|KeptRows")]
    [InlineData("5, Members = PowerSumMembers.Tables, AnyExponent = true", "Interpolation|BigIntegerSums")]
    public void A_table_gets_no_code_that_it_cannot_reach(string arguments, string absent) =>
        Assert.DoesNotMatch($@"(class|struct) \w*({absent})", string.Concat(Consumer.WithTable(arguments).Generate().Values));

    [Fact]
    public void A_Debug_build_gets_no_lanes_for_its_residues()
    {
        Consumer consumer = Consumer.WithTable("3, AnyExponent = true");

        Assert.Contains("struct FusedModulus", string.Concat(consumer.Generate().Values), StringComparison.Ordinal);
        Assert.DoesNotContain("FusedModulus<", string.Concat((consumer with { Release = false }).Generate().Values), StringComparison.Ordinal);
        (consumer with { Release = false }).Build().AssertWorks();
    }

    [Fact]
    public Task The_analyzer_knows_the_limits_of_a_table_in_a_library()
    {
        var test = new Workbench<EmptyCodeFixProvider>("""
            using static Faulhaber;
            class C
            {
                void M(long x)
                {
                    Denominator(int.MaxValue);
                    Denominator({|PSG0102:-1|});
                    SumMod(20_000_000, long.MaxValue, 1_000_000_007);
                    SumMod({|PSG0102:20_000_001|}, long.MaxValue, 1_000_000_007);
                    SumMod({|PSG0102:int.MaxValue|}, -10_000_002, 2 * 10_000_019);
                    SumMod(int.MaxValue, -10_000_000, 1_000_000_007);
                    SumMod(int.MaxValue, long.MaxValue, 2 * 9_999_991);
                    SumMod(int.MaxValue, x, 1_000_000_007);
                    SumMod(int.MaxValue, long.MaxValue, x);
                    BernoulliNumerator(1_000_000); BernoulliNumerator({|PSG0102:1_000_001|});
                    Sum(1_000_000, (BigInteger)1000); Sum({|PSG0102:1_000_000|}, (BigInteger)1001); Sum({|PSG0102:10_001|}, 1L);
                    SumRange(10_001, (BigInteger)(-1_000_000), 1_000_001); SumRange({|PSG0102:10_002|}, (BigInteger)(-1_000_000), 1_000_001);
                    Sum(10_000, -2);
                    {|PSG0101:Sum(10_000, 2)|};
                    SumRange(9999, -1000, 1000);
                    {|PSG0101:SumRange(10_000, -1000, 1000)|};
                }
            }
            """);
        test.TestState.AdditionalReferences.Add(Consumer.WithTable("2, AnyExponent = true").Build().Reference);
        return test.RunAsync();
    }

    [Theory]
    [InlineData("", 3, "pass at most 2, raise the table's maxN, or set AnyExponent = true on it")]
    [FullRunData("", 10_001, "pass at most 2; even with AnyExponent = true, this method stops at 10000")]
    [FullRunData(", AnyExponent = true", 10_001, "pass at most 10000, which is as far as AnyExponent goes for this method")]
    public Task The_warning_says_what_would_help(string property, int n, string advice) => new Workbench<EmptyCodeFixProvider>(
        $"[PowerSumTable(2, Members = PowerSumMembers.Tables{property})] partial class F {{ object M() => Coefficients({{|#0:{n}|}}); }}")
    {
        ExpectedDiagnostics =
        {
            DiagnosticResult.CompilerWarning("PSG0102").WithLocation(0).WithMessage($"This always throws, as n is {n}; {advice}"),
        },
    }.RunAsync();

    [Theory]
    [InlineData("", "{|PSG0102:10_001|}", ", AnyExponent = true", "10_001")]
    [FullRunData(", AnyExponent = false", "{|PSG0102:10_001|}", ", AnyExponent = true", "10_001")]
    [FullRunData("", "{|PSG0102:10_000|}", "", "{|PSG0102:10_000|}")]
    [FullRunData("", "{|PSG0102:-1|}", "", "{|PSG0102:-1|}")]
    public Task The_fix_sets_it_where_no_maxN_would_do(string property, string n, string propertyAfter, string nAfter)
    {
        static string Source(string property, string n) =>
            $"[PowerSumTable(2, Members = PowerSumMembers.Denominators{property})] partial class F {{ object M() => Quotient({n}); }}";

        return new Workbench<AnyExponentFix>(Source(property, n), Source(propertyAfter, nAfter)).RunAsync();
    }

    [Fact]
    public Task The_fix_is_not_offered_past_the_limit()
    {
        const string Source = "[PowerSumTable(2, Members = PowerSumMembers.Tables)] partial class F { object M() => Coefficients({|PSG0102:10_001|}); }";
        return new Workbench<AnyExponentFix>(Source, Source).RunAsync();
    }
}
