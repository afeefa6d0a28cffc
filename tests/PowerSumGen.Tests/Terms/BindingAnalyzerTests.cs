namespace PowerSumGen.Tests.Terms;

/// <summary>Another generator adds a file that ours never sees. Here it is added once ours has run.</summary>
public class BindingAnalyzerTests
{
    private const string Sum = "[PowerSumGen.SumOf(\"T\")] public partial long S(int first, int last);";

    [Theory]
    [InlineData("class B { public const long Tax = 1; } partial class C : B { long T(int k) => Tax * 2 * k; # }", "partial class C { new long Tax => 7; }", "Tax", "C.Tax")]
    [FullRunData("partial class O { static long Fee = 1; partial class C { long T(int k) => Fee * k; # } }", "partial class O { partial class C { long Fee => 7; } }", "Fee", "O.C.Fee")]
    [FullRunData("partial class O { const int A = 1; partial class C { const int Twice = 2 * A; long T(int k) => Twice * k; # } }", "partial class O { partial class C { const int A = 7; } }", "A", "O.C.A")]
    [FullRunData("partial class C { static long F(long k) => k; long T(int k) => F(k); # }", "partial class C { static long F(int k) => 7; }", "F", "C.F(int)")]
    [InlineData("class B { public long Fee = 1; public long T(int k) => Fee * k; } partial class C : B { # }", "partial class C { new long Fee => 7; }", "Fee", "C.Fee")]
    [FullRunData("partial class H { public static long F(int k) => k; } partial class C { long T(int k) => H.F(k); # }", "partial class H { static H() { } }", "H.F(k)", "H.H()")]
    [FullRunData("partial class R { } partial class C { R r = null; long T(int k) => r == null ? k : 1; # }", "partial class R { public static bool operator ==(R a, R b) => false; public static bool operator !=(R a, R b) => true; }", "r == null", "R.operator ==(R, R)")]
    public async Task A_symbol_that_takes_the_place_of_the_one_we_saw_is_named(string source, string generated, string at, string symbol)
    {
        Diagnostic problem = Assert.Single(await ProblemsAsync(source, generated));

        Assert.Equal("PSG0106 " + at, Built.Mark(problem));
        Assert.Contains($"made without '{symbol}'", problem.GetMessage(null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("class B { public const long Tax = 1; } partial class C : B { long T(int k) { try { return Tax * k; } finally { } } # }", "partial class C { new long Tax => 7; }")]
    [InlineData("partial class C { partial long Rate { get; } long T(int k) => Rate * k; # }", "partial class C { partial long Rate => 7; }")]
    [InlineData("partial class C { long Fee => Rate; long T(int k) => Fee * k; # }", "partial class C { long Rate => 7; }")]
    [InlineData("partial class C { long fee = 1; long T(int k) => fee * k; # }", "partial class C { long Fee => fee; }")]
    public async Task A_loop_or_an_addition_that_changes_nothing_is_not(string source, string generated) =>
        Assert.Empty(await ProblemsAsync(source, generated));

    [Fact]
    public async Task An_interceptor_is_named()
    {
        const string Source = "partial class C { public static long F(int k) => k; long T(int k) => F(k); # }";
        var consumer = new Consumer(Source.Replace("#", Sum, StringComparison.Ordinal));
        Compilation compilation = consumer.Compilation();
        SyntaxTree tree = compilation.SyntaxTrees.First();
        var call = tree.GetRoot().DescendantNodes().OfType<Microsoft.CodeAnalysis.CSharp.Syntax.InvocationExpressionSyntax>().First();
        string attribute = compilation.GetSemanticModel(tree).GetInterceptableLocation(call).GetInterceptsLocationAttributeSyntax();
        string generated = $$"""
            namespace Other { static class Hooks { {{attribute}} public static long Instead(int k) => 7; } }
            namespace System.Runtime.CompilerServices { file class InterceptsLocationAttribute(int version, string data) : Attribute; }
            """;

        Assert.Contains("'Other.Hooks.Instead(int)'", Assert.Single(await ProblemsAsync(Source, generated)).GetMessage(null), StringComparison.Ordinal);
    }

    private static async Task<IEnumerable<Diagnostic>> ProblemsAsync(string source, string generated)
    {
        Built built = await new Consumer(source.Replace("#", Sum, StringComparison.Ordinal)) { HasPrebuiltSupport = true }.Build().With(generated).AnalyzedAsync();
        return built.Problems.Where(problem => problem.Id.StartsWith("PSG", StringComparison.Ordinal));
    }
}
