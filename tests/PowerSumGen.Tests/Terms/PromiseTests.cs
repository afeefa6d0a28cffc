namespace PowerSumGen.Tests.Terms;

/// <summary>Terms in which rounding or wrapping matters, and the forms that everyday C# takes. Each is held to its method.</summary>
public class PromiseTests
{
    private const string Parameters = "int a, long cap, double x, bool flag";

    private const string Surroundings = """
        enum Curve { Flat, Steep }
        class Config { public int Price = 5; public uint Count = 3; public int Cost(int k) => Price * k; public Config Next => this; }
        Curve curve = Curve.Steep; Config config = new Config(), missing = null; string mode = "hard"; decimal rate = 1.5m; object boxed = 7;
        System.IO.FileAccess access = System.IO.FileAccess.Write; int guess = 2; double scale = 0.3;
        static bool IsLeap(int year) => year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        static long UpTo(long n) => n * (n + 1) / 2;
        static int Same(int a, int b) => a == b ? 1 : 0;
        static int Over(int a, int b) => a / b;
        """;

    [Theory]
    [InlineData("k < 100 * 0.8 ? 100 : 1", 1, 100, 7921)]
    [InlineData("k / 100.0 >= 0.1 ? 100 : 1", 1, 20, 1109)]
    [InlineData("k / 10.0 == 0.3 ? 100 : 1", 1, 20, 119)]
    [InlineData("(uint)k - 10u <= 9u ? 100 : 1", 0, 30, 1021)]
    [InlineData("k > 5 ? missing.Price : 1", 1, 3, 3)]
    [InlineData("(int)(100 * (1 + k / 10.0))", 1, 50, 17746, "PSG0012")]
    public void A_total_that_differs_from_the_one_in_exact_arithmetic(string term, int first, int last, long total, params string[] suggestions)
    {
        var (_, sums, suggested) = TheoryBuild.RowOf(this, term, row => Project("long", $"=> {row[0]};"));

        Assert.Equal(suggestions, suggested.Select(suggestion => suggestion.Id).Distinct());
        Assert.Equal(total, new MethodLoop(k => sums.Call("T", (int)k, 0, 0L, 0.0, false)).Total(first, last).Truncated());
        Assert.Equal((BigInteger)total, sums.Call("S", first, last, 0, 0L, 0.0, false));
    }

    [Theory]
    [InlineData("=> k % 100 < 100 * 0.8 ? 2 : 1;")]
    [InlineData("=> k * 0.1f > 0.3f ? k : k / 10.0 < 5 ? 7 : 1;")]
    [InlineData("=> k * k < Math.Pow(1.1, 40) ? 1 : 2;")]
    [InlineData("=> k < 8 && k > 0 && k % 10 * 0.1 == 0.3 ? 5 : 1;")]
    [InlineData("=> (long)Math.Pow(k, 3) + (long)(k * (k + 1) / 2.0) + (long)(2.5 * k * k + 2.5 * k);")]
    [InlineData("=> k % 3 == 0 ? (long)(k / 3.0) : (long)(a * k * (k + 1) * 0.5);")]
    [InlineData("=> (long)((ulong)config.Next.Count * (ulong)(k * k) * (ulong)(k * k + 1) / 2);")]
    [InlineData("=> ((uint)k - 10u) / 4 + ((uint)(k - 1) < 5 ? 1 : 0);")]
    [InlineData("=> (int)((long)k * k / 2) + (int)(cap * 5) * (long)k;")]
    [InlineData("=> (long)(k * k + 0.0 * scale * k);")]
    [InlineData("=> IsLeap(k) ? 366 : 365;")]
    [InlineData("=> UpTo(k) - UpTo(k - 1) + config.Next.Cost(k);")]
    [InlineData("=> k > 20 ? missing.Cost(k) : Same(a, a) + Over(k, 2);")]
    [InlineData("=> k > 20 ? Over(a, 0) : k;")]
    [InlineData("{ long cost = k; void Add(long more) { if (more < 0) return; cost += more; } Add(k - 5); Add(a); return cost; }")]
    [InlineData("{ if (k < 1) throw new ArgumentOutOfRangeException(nameof(k)); return k; }")]
    [InlineData("{ if (k > 30) throw new FormatException(); if (k is < 1 or 12) throw new InvalidCastException(); return k > 8 ? missing.Price : k; }")]
    [InlineData("{ ArgumentOutOfRangeException.ThrowIfNegativeOrZero(k); ArgumentOutOfRangeException.ThrowIfNegative(x); ArgumentNullException.ThrowIfNull(config); return k; }")]
    [InlineData("{ long cost; if (k > 3) cost = k; else cost = 1; if (k > 9) cost *= 2; k++; a += k; return cost + a; }")]
    [InlineData("=> curve switch { Curve.Steep => k * k, _ => k } + (flag ? 2 * k : k) + (int)(x * 1.5) * (long)k;")]
    [InlineData("=> (mode == \"hard\" ? k : 1) + (mode is \"{easy}\" ? 1 : 0) + (long)(rate * a) * k + (boxed is int n and > 2 ? n : 0) + (missing?.Price ?? 4);")]
    [InlineData("{ if (k < 0) return 0; double m = 1; if (flag) m = 1.7; return (long)(m * a) * k; }")]
    [InlineData("=> (access.HasFlag(System.IO.FileAccess.Write) ? k : 1) + (access.HasFlag(System.IO.FileAccess.ReadWrite) ? 5 : guess * k);")]
    [InlineData("=> k < cap ? a : 3L * k;")]
    [InlineData("=> Math.Min(5 + a * k, cap / 2) + Math.Clamp(k, a, 40) + Math.Min(k, 9L + a) / 1;")]
    [InlineData("=> k < a ? 1 : k < 2 * a ? 2 : k < 3 * a ? k : k < 4 * a ? 4 : k < cap ? 5 : k < 6 * a ? 6 : k == 7 * a ? 7 : k < 8 * a ? 8 : 9;")]
    [InlineData("=> k >= x ? k : k - x > 0 ? 5 : Math.Max(k, 0) < x ? 2 : 1;")]
    [InlineData("=> k switch { > 0 and < 25 => 1, -3 => 2 };")]
    [InlineData("=> k % 5 == 4 ? 100 / a : k;")]
    [InlineData("=> (k * 1103515245 + 12345) % 100;")]
    [InlineData("=> (long)(BigInteger.Pow(2, -1) * k);", "PSG0012")]
    [InlineData("=> k % 10 * 0.1 == 0.3 ? 5 : 1;", "PSG0012")]
    [InlineData("=> (int)(0.7f * k * 100f);", "PSG0012")]
    public void An_integer_term_agrees_with_its_method(string body, params string[] suggestions) =>
        AssertAgrees("long", TheoryBuild.RowOf(this, body, row => Project("long", $"{row[0]}")), suggestions);

    [Theory]
    [InlineData("=> Math.Abs(k - x);")]
    [InlineData("=> 2 * Math.Min(k, x) + Math.Max(0.1 * k, k / 10.0);")]
    [InlineData("=> k > 20 ? x : k * Math.Sqrt(a) + k / (flag ? 4.0 : 3);")]
    [InlineData("=> k < (flag ? x : double.PositiveInfinity) ? Math.Pow(1.5, a) : k;")]
    [InlineData("=> k > 20 ? double.PositiveInfinity : k;", "PSG0012")]
    [InlineData("=> x * k > 5 ? k : 0;", "PSG0012")]
    public void A_floating_term_agrees_with_its_method(string body, params string[] suggestions) =>
        AssertAgrees("double", TheoryBuild.RowOf(this, body, row => Project("double", $"{row[0]}")), suggestions);

    [Fact]
    public void Where_the_loop_cannot_run_the_exception_names_the_step_and_a_rewrite()
    {
        var sums = new Compiled((Compiled.Project("""
            static long Rounds(long k) => (long)(100 * (1 + k / 10.0));
            static int Hash(int k) => (k * 1103515245 + 12345) % 100;
            static long Whole(int k) => (long)(100f * k);
            static int Tier(short k) => k < 5 ? 1 : 2;
            static double Price(long k, double price) => price * k;
            [SumOf("Rounds")] private static partial long S1(int first, int last);
            [SumOf("Hash")] private static partial long S2(int first, int last);
            [SumOf("Whole")] private static partial long S3(int first, int last);
            [SumOf("Tier")] private static partial long S4(int first, int last);
            [SumOf("Price")] private static partial double S5(int first, int last, double price);
            """) with { Checked = false }).Build().Load().GetType("C"));
        string Why(string sum, params object[] more) =>
            Assert.Throws<ArgumentOutOfRangeException>(() => sums.Call(sum, [1, 100_000_001, .. more])).Message;

        Assert.Matches(@"can round before a cast; use integer arithmetic.* The step is '\(long\)\(100", Why("S1"));
        Assert.Matches(@"'k \* 1103515245' may not fit in int; work it out in long", Why("S2"));
        Assert.Matches("may be too large to be exact; use integer arithmetic", Why("S3"));
        Assert.Matches("'k' may not fit its type, short; declare it as long", Why("S4"));
        Assert.Matches("'price' is not finite", Why("S5", double.PositiveInfinity));
    }

    [Fact]
    public void A_tooltip_says_that_a_call_may_loop()
    {
        Built built = Project("long", "=> (k * 1103515245 + 12345) % 100;").Build();
        var sum = built.Compilation.GetSymbolsWithName("S").OfType<IMethodSymbol>().First().PartialImplementationPart;

        Assert.Empty(built.Problems);
        Assert.Matches("(?s)By a loop in a call where .* may wrap.*Otherwise by a closed form", sum.GetDocumentationCommentXml());
    }

    private static Consumer Project(string type, string body) => Compiled.Project($"""

        #pragma warning disable CS0414, CS8509
        {Surroundings}
        {type} T(int k, {Parameters}) {body}
        [SumOf(nameof(T))] public partial {type} S(int first, int last, {Parameters});
        [InverseSumOf(nameof(T))] public partial int R(int first, int last, {type} budget, {Parameters}, out {type} left);

        """) with { Checked = false };

    private static void AssertAgrees(string type, TheoryBuild.Row row, string[] suggestions)
    {
        var (project, sums, suggested) = row;
        Assert.Equal(suggestions, suggested.Select(suggestion => suggestion.Id).Distinct());

        RoundingBounds bounds = type == "double" && suggestions.Length == 0 ? new(project) : null;
        Seeded.Repeat(1, random =>
        {
            for (int round = 0; round < 60; round++)
            {
                double x = random.GetItems<double>([-2.5, 0, 6, 11.3, 40.5, double.NaN, double.PositiveInfinity], 1)[0];
                object[] values = [random.Next(0, 9), random.GetItems<long>([-9, 4, 30, 1L << 40], 1)[0], x, round % 2 == 0];
                int first = random.Next(-12, 30), last = first + random.Next(-2, 90) + (round % 6 == 0 ? 256 : 0), budget = random.Next(1 << random.Next(12));
                var method = new MethodLoop(k => sums.Call("T", [(int)k, .. values]));
                method.AssertTotal(first, last, () => sums.Call("S", [first, last, .. values]), bounds is null ? null : k => bounds.Of("C", "T", [(int)k, .. values]));
                if (type == "long")
                {
                    method.AssertInverse(first, last, budget, () => sums.CallWithLeft("R", [first, last, budget, .. values]));
                }
            }
        });
    }
}
