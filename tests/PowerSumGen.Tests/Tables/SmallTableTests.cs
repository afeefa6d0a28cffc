using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Testing;
using PowerSumGen.CodeFixes;
using PowerSumGen.Tests.CodeFixes;

namespace PowerSumGen.Tests.Tables;

/// <summary>PowerSumMembers.Int64Sums.</summary>
public class SmallTableTests
{
    private const string Level = "Members = PowerSumMembers.Int64Sums";

    private delegate bool TrySum(int n, long x, out long sum);

    [Theory]
    [InlineData("net10.0", LanguageVersion.Latest)]
    [FullRunData("net8.0", LanguageVersion.Latest)]
    [FullRunData("netstandard2.1", LanguageVersion.CSharp9)]
    [FullRunData(Framework.WithoutNumerics, LanguageVersion.CSharp7_3)]
    public void A_table_of_20_is_small_and_right(string target, LanguageVersion language)
    {
        Consumer consumer = Consumer.WithTable($"20, {Level}") with { Target = target, Language = language, Checked = true };
        Built built = consumer.Build();
        string text = string.Concat(consumer.Generate().Values);

        built.AssertWorks();
        Assert.InRange(built.Image.Length, 1, 20_000);
        Assert.InRange(text.Count(letter => letter == '\n'), 1, 700);
        Assert.DoesNotMatch("BigInteger|Int128", text);
    }

    [Theory]
    [InlineData("0", 0, "net10.0")]
    [FullRunData("1000", 1000, Framework.WithoutNumerics)]
    [FullRunData("0, AnyExponent = true", 10_000, "net10.0")]
    [FullRunData("3, AnyExponent = true", 10_000, Framework.WithoutNumerics)]
    [InlineData("70, AnyExponent = true", 10_000, "net10.0")]
    public void It_is_exact_or_loud_up_to_its_last_n(string arguments, int last, string target)
    {
        Type table = (Consumer.WithTable($"{arguments}, {Level}") with { Target = target }).Build().Load().GetType("Faulhaber");
        var sum = table.GetMethod("Sum").CreateDelegate<Func<int, long, long>>();
        var trySum = table.GetMethod("TrySum").CreateDelegate<TrySum>();

        Assert.Equal(long.MinValue, sum(0, long.MinValue));
        Assert.All(Enumerable.Range(1, last).Where(n => n < 80 || n > last - 2), n =>
        {
            long largest = (long)Oracle.LargestX(n, long.MaxValue);
            Assert.All([~largest, -1, 0, largest], x => Assert.Equal((true, Oracle.Sum(n, x), sum(n, x)), (trySum(n, x, out long tried), sum(n, x), tried)));
            Assert.All([largest + 1, ~largest - 1], x => Assert.Equal((false, 0), (trySum(n, x, out long tried), tried)));
            Assert.Equal(
                $"Sum{n}({largest + 1}) does not fit in long: Sum{n} fits for x from {~largest} to {largest}. "
                    + "For overloads on wider types, set Members = PowerSumMembers.All.",
                Assert.Throws<OverflowException>(() => sum(n, largest + 1)).Message);
        });
        Assert.All([-1, last + 1], n => Assert.Contains($"from 0 to {last},", Assert.Throws<ArgumentOutOfRangeException>(() => sum(n, 1)).Message));
    }

    [Theory]
    [InlineData("net10.0")]
    [InlineData("net48")]
    public void Its_members_read_as_those_of_a_full_table_but_for_the_way_out(string target)
    {
        string[] Members(string arguments) =>
        [
            .. from file in (Consumer.WithTable(arguments) with { Target = target }).Generate().Values
               from method in CSharpSyntaxTree.ParseText(file).GetRoot().DescendantNodes()
               where method is MemberDeclarationSyntax { Parent: ClassDeclarationSyntax { Identifier.Text: "Faulhaber" } }
               select Regex.Replace(method.ToFullString().Trim(), @"InSmallTable|(The )?<c>(BigInteger|PowerSumMembers).*every x", ""),
        ];

        string[] small = Members($"21, {Level}");
        Assert.Equal(22 + 3, small.Length);
        Assert.Empty(small.Except(Members("21")));
    }

    [Fact]
    public void It_lives_beside_a_full_table() => new Consumer(
        $"using PowerSumGen; [PowerSumTable(8, {Level})] partial class Small {{ }} [PowerSumTable(2)] partial class Full {{ }}").Build().AssertWorks(tables: 2);

    [Fact]
    public Task A_certain_overflow_says_how_to_get_the_overload_and_gets_no_fix()
    {
        const string Source = $"[PowerSumTable(5, {Level})] partial class F {{ object M() => {{|#0:Sum5(1952)|}}; }}";
        var warning = DiagnosticResult.CompilerWarning("PSG0101").WithLocation(0).WithMessage(
            "This call always throws OverflowException, as Sum5 fits in long only for x from -1952 to 1951; "
            + "use the BigInteger overload, which Members = PowerSumMembers.All adds");

        return new Workbench<UseBigIntegerFix>(Source, Source) { ExpectedDiagnostics = { warning } }.RunAsync();
    }
}
