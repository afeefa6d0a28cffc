using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Testing;
using PowerSumGen.CodeFixes;

namespace PowerSumGen.Tests.CodeFixes;

public class CodeFixTests
{
    [Theory]
    [InlineData(
        "[SumOf(nameof(T))] public static partial int {|PSG0010:S|}(int first, int last); // Kept.",
        "[SumOf(nameof(T))] public partial int S(int first, int last, Uri rules, long @in); // Kept.")]
    [FullRunData(
        "[InverseSumOf(nameof(T))] protected virtual partial long {|PSG0010:S|}<U>(int first, int last, BigInteger coins, out int rest) where U : class;",
        "[InverseSumOf(nameof(T))] protected virtual partial int S(int first, int last, BigInteger budget, Uri rules, long @in, out BigInteger left);")]
    [FullRunData(
        "[BernoulliTable(\"k\", 3)] internal partial int[] {|PSG0010:B|} { get; set; }",
        "[BernoulliTable(\"k\", 3)] internal static partial ReadOnlySpan<double> B { get; }")]
    [InlineData(
        "[BernoulliTable(\"k\", 3)] public partial double[] {|PSG0010:this|}[int i] { get; }",
        "[BernoulliTable(\"k\", 3)] public static partial ReadOnlySpan<double> Table { get; }")]
    public Task The_signature_that_is_shown_is_written(string before, string after)
    {
        static string InType(string member) => $"partial class C {{ long T(int k, Uri rules, long @in) => k;\n/// <summary>Kept.</summary>\n{member}\n}}";
        return new Workbench<SignatureFix>(InType(before), InType(after)) { CodeFixTestBehaviors = CodeFixTestBehaviors.SkipLocalDiagnosticCheck }.RunAsync();
    }

    [Theory]
    [FullRunData("# public static class {|PSG0001:F|} { }", "# public static partial class F { }")]
    [FullRunData("/// <summary>Kept.</summary>\n#\nrecord struct {|PSG0001:F|};", "/// <summary>Kept.</summary>\n#\npartial record struct F;")]
    [InlineData(
        "// Kept.\nclass A\n{\n    partial struct B\n    {\n        interface {|PSG0001:I|} { # partial class F { } }\n    }\n}",
        "// Kept.\npartial class A\n{\n    partial struct B\n    {\n        partial interface I { # partial class F { } }\n    }\n}")]
    [FullRunData(
        "class A { # class {|PSG0001:F|} { } # class {|PSG0001:G|} { } }",
        "partial class A { # partial class F { } # partial class G { } }")]
    public Task Adds_partial(string before, string after)
    {
        static string WithTables(string source) =>
            source.Replace("#", "[PowerSumTable(1, Members = PowerSumMembers.Int64Sums)]", StringComparison.Ordinal);

        return new Workbench<AddPartialFix>(WithTables(before), WithTables(after))
        {
            CodeFixTestBehaviors = CodeFixTestBehaviors.SkipLocalDiagnosticCheck,
        }.RunAsync();
    }

    [Theory]
    [FullRunData("var a = {|PSG0101:Sum5(2000)|};", "var a = Sum5((BigInteger)2000);")]
    [InlineData("long a = {|PSG0101:Sum(5, 1999 + 1)|};", "BigInteger a = Sum(5, (BigInteger)(1999 + 1));")]
    [FullRunData("object a = {|PSG0101:Sum(x: -2000, n: 5)|};", "object a = Sum(x: (BigInteger)(-2000), n: 5);")]
    [FullRunData("Console.WriteLine({|PSG0101:SumRange(5, 1, 2000)|});", "Console.WriteLine(SumRange(5, (BigInteger)1, 2000));")]
    [FullRunData("var a = {|PSG0101:Sum5((Int128)4_000_000)|};", "var a = Sum5((BigInteger)(Int128)4_000_000);")]
    public Task Uses_the_BigInteger_overload(string before, string after)
    {
        static string Wrap(string statement) => $"[PowerSumTable(5)] static partial class F {{ static void M() {{ {statement} }} }}";

        return new Workbench<UseBigIntegerFix>(Wrap(before), Wrap(after)).RunAsync();
    }

    [Theory]
    [InlineData("static long A() => {|PSG0101:Sum5(2000)|};")]
    [FullRunData("static long A() { long a = {|PSG0101:Sum5(2000)|}; return a; }")]
    [FullRunData("public static long Field = {|PSG0101:Sum5(2000)|};")]
    [FullRunData("static double A() => Math.Sqrt({|PSG0101:Sum5(2000)|});")]
    public Task Offers_no_overload_whose_result_would_not_compile(string member)
    {
        string source = $"[PowerSumTable(5)] static partial class F {{ {member} }}";
        return new Workbench<UseBigIntegerFix>(source, source).RunAsync();
    }

    [Fact]
    public void Only_the_fix_that_changes_no_behaviour_runs_in_bulk() => Assert.Equal(
        [typeof(AddPartialFix)],
        typeof(AddPartialFix).Assembly.GetExportedTypes().Where(type => ((CodeFixProvider)Activator.CreateInstance(type)).GetFixAllProvider() is not null));

    [Theory]
    [InlineData(
        "[PowerSumTable(Size)] partial class F { const int Size = C.Most; long M() => {|CS0103:Sum3|}(1); } class C { public const int Most = 2; }",
        "[PowerSumTable(Size)] partial class F { const int Size = C.Most; long M() => Sum3(1); } class C { public const int Most = 3; }")]
    [FullRunData(
        "[PowerSumTable(2, Members = PowerSumMembers.Int64Sums)] partial class F { } class C { long M() => F.{|CS0117:Sum25|}(1); }",
        "[PowerSumTable(25, Members = PowerSumMembers.Int64Sums)] partial class F { } class C { long M() => F.Sum25(1); }")]
    [FullRunData("[PowerSumTable(maxN: 2)] partial class F { long M() => {|CS0103:Sum3|}(1); }", "[PowerSumTable(maxN: 3)] partial class F { long M() => Sum3(1); }")]
    [FullRunData(
        "using static F<int>; [PowerSumTable(2)] partial class F<T> { } class C { long M() => {|CS0103:Sum4|}(1); }",
        "using static F<int>; [PowerSumTable(4)] partial class F<T> { } class C { long M() => Sum4(1); }")]
    [FullRunData(
        "[PowerSumTable(2, Members = PowerSumMembers.Denominators)] partial class F { object M() => Denominator({|PSG0102:1001|}); }",
        "[PowerSumTable(1001, Members = PowerSumMembers.Denominators)] partial class F { object M() => Denominator(1001); }")]
    public Task Raises_maxN(string before, string after) => new Workbench<RaiseMaxNFix>(before, after).RunAsync();

    [Theory]
    [InlineData("[PowerSumTable(2)] partial class F { long M() => F.{|CS0117:Sum1001|}(1) + F.{|CS0117:Sum05|}(1) + F.{|CS0117:Other|}(1); }")]
    [FullRunData("[PowerSumTable(2)] partial class F { object M() => Denominator({|PSG0102:1001|}) + Denominator({|PSG0102:-1|}); }")]
    [FullRunData("[PowerSumTable(2, Members = PowerSumMembers.Tables)] partial class F { long M() => F.{|CS0117:Sum5|}(1); }")]
    [FullRunData("class F { static long Sum0(long x) => x; long M() => F.{|CS0117:Sum5|}(1); }")]
    [FullRunData("[PowerSumTable(Size + 1)] partial class F { const int Size = 1; long M() => {|CS0103:Sum5|}(1); }")]
    [FullRunData("[PowerSumTable(2)] partial class F { long M() => {|CS0103:Sum5|}(\"text\"); }")]
    [FullRunData("[PowerSumTable(2)] partial class F { public int Sum4; long M() => {|CS0103:Sum5|}(1); }")]
    [FullRunData("[PowerSumTable(Size)] partial class F { const int Size = 1; int[] a = new int[Size] { 1 }; object M() => Denominator({|PSG0102:5|}); }")]
    public Task Leaves_maxN_where_raising_it_would_not_help(string source) => new Workbench<RaiseMaxNFix>(source, source).RunAsync();
}
