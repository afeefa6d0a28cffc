namespace PowerSumGen.Tests.Terms;

/// <summary>A sum that loops says so once, on the code at fault, and advises a rewrite only where there is one.</summary>
public class ObstacleTests
{
    private static readonly Lazy<Built> Engine = new(() =>
        new Consumer("public static class Mathf { public static float Pow(float f, float p) => 1; }") { Name = "Engine" }.Build());

    [Theory]
    [InlineData("=> k * Math.Pow(1.07, k);", "k * Math.Pow(1.07, k)", "geometric power by k, or by a power of k$")]
    [InlineData("=> Math.Pow(k * k, 0.5);", "Math.Pow(k * k, 0.5)", "exponent")]
    [InlineData("=> Math.Pow(k * k, -1);", "Math.Pow(k * k, -1)", "exponent")]
    [InlineData("=> 1 + (1 << k);", "1 << k", "shift")]
    [InlineData("=> k << 32;", "k << 32", "shift")]
    [InlineData("=> k >> -1;", "k >> -1", "shift")]
    [InlineData("=> k >>> 1;", "k >>> 1", "operator")]
    [InlineData("=> 1.0 / (k * k + 1);", "1.0 / (k * k + 1)", "divisor that is not a constant$")]
    [InlineData("=> k / a;", "k / a", "divisor")]
    [InlineData("=> k / 0.0;", "k / 0.0", "zero")]
    [InlineData("=> k % 2.0;", "k % 2.0", "operator")]
    [InlineData("=> 1 + a * k / 2;", "a * k / 2", @"price \* \(k / 2\)")]
    [InlineData("=> k > 3 ? a * k % 2 : 0;", "a * k % 2", "truncates")]
    [InlineData("=> k & 6;", "k & 6", @"2\^j - 1")]
    [InlineData("=> k | 1;", "k | 1", "operator")]
    [InlineData("=> (int)(1.5 * k);", "(int)(1.5 * k)", @"'3 \* k / 2'")]
    [InlineData("=> (int)(x * k);", "(int)(x * k)", "rounds a floating value for each k$")]
    [InlineData("=> (int)(k / 10.0 * 10);", "(int)(k / 10.0 * 10)", "can round before a cast")]
    [InlineData("=> (byte)k;", "(byte)k", "drops bits")]
    [InlineData("=> k % -1;", "k % -1", "operator")]
    [InlineData("=> k / -1;", "k / -1", "operator")]
    [InlineData("=> (double)(k * 1.5m);", "k", "'decimal'")]
    [InlineData("=> k * double.NaN;", "double.NaN", "finite")]
    [InlineData("=> k * k < a ? 1 : 0;", "k * k < a", "not linear")]
    [InlineData("=> Math.Max(2 * k, x);", "Math.Max(2 * k, x)", "floating run-time value")]
    [InlineData("=> k % 10 * 0.1 > 0.3 || k % 10 / 10.0 == 0.3 ? 1 : 0;", "k % 10 * 0.1 > 0.3", "more than a few k")]
    [InlineData("=> Math.Floor(k / 3.0);", "Math.Floor(k / 3.0)", "applies 'Math.Floor' to the index, which gives no polynomial$")]
    [InlineData("=> Mathf.Pow(k, 2);", "Mathf.Pow(k, 2)", "the source of 'Mathf.Pow' is not in this project$")]
    [InlineData("=> Table[k];", "Table[k]", "looks up an element")]
    [InlineData("=> \"abcde\"[k];", "\"abcde\"[k]", "looks up an element")]
    [InlineData("=> $\"{k}\".Length;", "$\"{k}\"", "kind of expression")]
    [InlineData("{ BigInteger n = k; return n.Sign; }", "n.Sign", "varies with the index")]
    [InlineData("=> unchecked(k * k);", "k * k", "wrapping")]
    [InlineData("=> calls++ + k;", "calls++", "changes something")]
    [InlineData("{ while (k > 9) { k--; } return k; }", "while (k > 9) { k--; }", "loop")]
    [InlineData("{ try { return k; } finally { } }", "try { return k; } finally { }", "kind of statement")]
    [InlineData("{ switch (k) { case 1: goto default; default: return k; } }", "goto default;", "kind of statement")]
    [InlineData("=> k < 2 ? 1 : T(k - 1, a, x);", "T(k - 1, a, x)", "'T' is recursive")]
    [InlineData("=> Open(k);", "Open(k)", "'Open', which can be overridden")]
    [InlineData("=> k * Other.Hidden();", "secret", "cannot read 'secret'")]
    [InlineData("=> k * Tables.MaxN;", "k * Tables.MaxN", "generated code")]
    [InlineData("=> Inner(1, k);", "Inner(1, k)", "generated code")]
    public void The_reason_is_given(string body, string at, string message)
    {
        var (_, sums, suggestions) = TheoryBuild.RowOf(this, body, row => Looping((string)row[0]));

        Assert.Equal("PSG0012 " + at, Built.Mark(Assert.Single(suggestions)));
        Assert.Matches("^'S' loops .*" + message, suggestions[0].GetMessage(null));
        new MethodLoop(k => sums.Call("T", (int)k, 3L, 1.5)).AssertTotal(4, 4, () => sums.Call("S", 4, 4, 3L, 1.5));
    }

    [Theory]
    [InlineData("partial class C(long first) { long T(int k) => first * k; # }", "first")]
    [InlineData("file class Local { public static int Price = 1; } partial class C { long T(int k) => Local.Price * k; # }", "Local.Price")]
    [InlineData("static class E { extension(string s) { public int Price => 1; } } partial class C { string s = \"\"; long T(int k) => s.Price * k; # }", "s.Price")]
    [InlineData("class B<U> { static int price = 1; public long T(int k) => price * k; } partial class C : B<int> { # }", "price")]
    [InlineData("partial class C { public virtual long T(int k) => k; # }", "T")]
    public void So_it_is_for_what_generated_code_could_not_read(string source, string at)
    {
        Built built = new Consumer(source.Replace("#", "[PowerSumGen.SumOf(\"T\")] public partial long S(int first, int last);", StringComparison.Ordinal)) { HasPrebuiltSupport = true }.Build();

        Assert.Empty(built.Problems);
        Assert.Equal(["PSG0012 " + at], built.Suggestions.Select(Built.Mark));
    }

    [Theory]
    [InlineData("a * (k / 210000)", "10,000 terms; use smaller divisors$")]
    [InlineData("a >> (k / 210000)", "10,000 terms$")]
    [InlineData("a * (k / 101 + k / 103)", "use smaller divisors$")]
    [InlineData("(long)BigInteger.Pow((BigInteger)k + a + (a ^ 7) + 1, 30)", "too large$")]
    [InlineData("(k < a ? 1 : k < 2 * a ? 2 : k < 3 * a ? 3 : k < 4 * a ? 4 : k < 5 * a ? 5 : 6) + (k < 6 * a ? 1 : k < 7 * a ? 2 : k < 8 * a ? 3 : k < 9 * a ? 4 : 5)", "add their sums$")]
    [InlineData("(1L << k) * (int)(1.5 * k)", "shift")]
    [InlineData("(int)(1.5 * k) * (1L << k)", "for each k$")]
    public void Advice_is_given_only_where_it_leads_to_a_closed_form(string term, string message)
    {
        Consumer consumer = Compiled.Project($"long T(int k, long a) => {term}; [SumOf(nameof(T))] public partial long S(int first, int last, long a);");
        Assert.Matches(message, Assert.Single(consumer.Driver().RunGenerators(consumer.Compilation()).GetRunResult().Diagnostics).GetMessage(null));
    }

    [Fact]
    public void A_project_can_rule_loops_out()
    {
        Consumer consumer = Compiled.Project("static double T(int k) => 9 / k; [SumOf(nameof(T))] public static partial double S(int first, int last);");
        CSharpCompilation strict = consumer.Compilation();
        strict = strict.WithOptions(strict.Options.WithSpecificDiagnosticOptions([new("PSG0012", ReportDiagnostic.Error)]));

        Assert.Equal(DiagnosticSeverity.Error, Assert.Single(consumer.Driver().RunGenerators(strict).GetRunResult().Diagnostics).Severity);
    }

    [Theory]
    [InlineData("[SumOf(\"T\")] private partial long S(int first, int last, long b, long a);", "PSG0105 b")]
    [InlineData("[SumOf(\"T\")] private partial long S(int first, int last, long level, long b);", "PSG0105 level")]
    [InlineData("[InverseSumOf(\"T\")] private partial int S(int first, int last, long a, long b);", "PSG0010 S")]
    [InlineData("[InverseSumOf(\"T\")] private partial int S(int first, int last);", "PSG0010 S")]
    [InlineData("[InverseSumOf(\"T\")] private partial int S(int first, int last, long budget, long a, long b);")]
    [InlineData("[SumOf(\"T\")] private partial long S(int from, int level, long b, long other);")]
    public void Names_that_say_otherwise_than_their_positions_are_pointed_out(string sum, params string[] marks)
    {
        Built built = Compiled.Project("long T(int level, long a, long b) => a * level + b; " + sum).Build();

        Assert.Equal(marks, built.Marks);
        Assert.All(built.Problems, problem => Assert.Equal(DiagnosticSeverity.Error, problem.Severity));
    }

    private static Consumer Looping(string body)
    {
        // A table takes longer to compile than all the rest, so only a term that uses one gets it.
        string table = body.Contains("Tables.", StringComparison.Ordinal) ? "[PowerSumTable(2)] static partial class Tables { }" : "";
        Consumer consumer = Compiled.Project($$"""

            #pragma warning disable CS0169, CS0414
            int[] Table = new int[9]; int calls; public virtual int Open(int k) => k; static int One(int k) => 1;
            static class Other { static int secret = 2; public static int Hidden() => secret; }
            {{table}}
            [SumOf(nameof(One))] private static partial int Inner(int first, int last);
            double T(int k, long a, double x) {{body}}
            [SumOf(nameof(T))] public partial double S(int first, int last, long a, double x);
            """);
        return consumer with { Libraries = [Engine.Value] };
    }
}
