using Microsoft.CodeAnalysis.Testing;
using PowerSumGen.CodeFixes;
using PowerSumGen.Runtime;
using PowerSumGen.Tests.CodeFixes;

namespace PowerSumGen.Tests.Tables;

/// <summary>What the generator, the analyzers and the code fixes make of the level. The consumer tests check its values.</summary>
public class ResidueLevelTests
{
    private const string Level = "Members = PowerSumMembers.Residues";

    public static TheoryData<string> Targets => [.. Framework.NamesToTry];

    [Theory]
    [MemberData(nameof(Targets))]
    public void It_works_on_every_target_with_the_strictest_settings(string target) => new Consumer($$"""
        using PowerSumGen;
        /// <summary>Only kernels.</summary>
        [PowerSumTable(0, {{Level}}, AnyExponent = true)] public static partial class Bare { }
        /// <summary>Past the narrow rows.</summary>
        [PowerSumTable(37, {{Level}})] public static partial class Long { }
        """)
    {
        Target = target,
        Language = LanguageVersion.CSharp7_3,
        Checked = true,
        RequiresDocs = true,
    }.Build().AssertWorks(tables: 2);

    [Fact]
    public void It_stores_only_the_narrow_rows_of_the_sums()
    {
        Dictionary<string, string> files = Consumer.WithTable($"1000, {Level}").Generate();

        Assert.DoesNotMatch(@"struct Pair|class (Rounded|Computed|BernoulliDescent|Denominators|Wrapping)", string.Concat(files.Values));
        Assert.DoesNotMatch(@"RoundedTerms|B_\d|Sum36", files.Single(file => file.Key.Contains(".Data.", StringComparison.Ordinal)).Value);
    }

    [Fact]
    public void The_narrow_rows_are_those_that_Horners_rule_can_take_in_words()
    {
        static bool IsNarrow(ExactPolynomial sum) =>
            sum.Denominator < 1L << 31 && sum.Coefficients.All(coefficient => BigInteger.Abs(coefficient) < 1L << 62);

        Assert.Equal(ModularHorner.FirstWideRow, Enumerable.Range(0, 100).First(n => !IsNarrow(Oracle.SumPolynomial(n))));
    }

    [Fact]
    public void Its_names_collide_only_at_the_levels_that_have_them()
    {
        static Built Build(string level) => new Consumer($$"""
            using PowerSumGen;
            [PowerSumTable(1, Members = PowerSumMembers.{{level}})] static partial class F
            {
                static long BernoulliMod(int n, long modulus) => n * modulus;
                static long Term(int k, long price) => BernoulliMod(k, price);
                [SumOf(nameof(Term))] public static partial long Total(int first, int last, long price);
            }
            """)
        { HasPrebuiltSupport = true }.Build();

        Built without = Build("Tables");

        Assert.Empty(without.Problems.Concat(without.Suggestions));
        Assert.All(["All", "Residues"], level => Assert.Equal(["PSG0005 BernoulliMod"], Build(level).Marks));
    }

    [Fact]
    public Task The_analyzer_knows_its_limits() => new Workbench<EmptyCodeFixProvider>($$"""
        [PowerSumTable(2, {{Level}}, AnyExponent = true)] partial class F
        {
            void M(long m, long[] x)
            {
                BernoulliNumbersMod(4_000_000, m);
                BernoulliNumbersMod({|PSG0102:4_000_001|}, m);
                SumCoefficientsMod({|PSG0102:-1|}, m);
                SumCoefficientsMod(5, 7);
                SumCoefficientsMod(6, {|PSG0102:7|});
                BernoulliMod(32, 37);
                BernoulliMod(36, {|PSG0102:37|});
                BernoulliMod(3, {|PSG0102:0|});
                BernoulliMod(int.MaxValue, 1_000_000_006);
                BernoulliMod(20_000_002, m);
                BernoulliMod({|PSG0102:20_000_002|}, 1_000_000_007);
                SumMod(int.MaxValue, x, 1_000_000_007, x);
                SumMod(5, x, {|PSG0102:0|}, x);
            }
        }
        """).RunAsync();

    [Fact]
    public Task A_fix_raises_maxN() =>
        new Workbench<RaiseMaxNFix>(Source("2", "{|PSG0102:30|}"), Source("30", "30")).RunAsync();

    [Theory]
    [InlineData("4_000_000", ", AnyExponent = true", "4_000_000")]
    [FullRunData("4_000_001", "", "{|PSG0102:4_000_001|}")]
    public Task A_fix_sets_AnyExponent_where_that_helps(string n, string propertyAfter, string nAfter) =>
        new Workbench<AnyExponentFix>(Source("2", $"{{|PSG0102:{n}|}}"), Source("2", nAfter, propertyAfter)).RunAsync();

    private static string Source(string maxN, string n, string property = "") =>
        $"[PowerSumTable({maxN}, {Level}{property})] partial class F {{ object M(long m) => BernoulliNumbersMod({n}, m); }}";
}
