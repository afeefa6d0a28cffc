using static System.FormattableString;

namespace PowerSumGen.Tests.Terms;

/// <summary>
/// Writes random terms as people write them, with no regard for what has a closed form. Only the compiled method says
/// what one means. For small k, and any cap, no step overflows unless it is meant to.
/// </summary>
internal sealed class EverydayGrammar(Random random)
{
    public const string Parameters = "int a, long cap, double x, bool hard, DayOfWeek day, int? bonus, System.Runtime.CompilerServices.StrongBox<(int Major, int Minor)> rules";

    public const string Helpers = """
        const int Max = 30;
        static long Square(long n) => n * n;
        static bool IsLeap(long year) { if (year % 4 != 0) return false; return year % 20 != 0; }
        static long Fee(DayOfWeek day, System.Runtime.CompilerServices.StrongBox<(int Major, int Minor)> rules) => day switch { DayOfWeek.Sunday => rules.Value.Minor, DayOfWeek.Monday or DayOfWeek.Friday => 2, _ => 7 };
        static void Require(bool holds) { if (!holds) throw new InvalidOperationException("required"); }
        """;

    /// <summary>The body of a method of (int k, Parameters) that returns long or double.</summary>
    public string Body(bool floating)
    {
        string statements = string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => Statement(1)));
        return $"{{ long n = {Whole(1)}; {statements}return {(floating ? $"n + {Real(2)}" : Pick("n", $"n + {Whole(2)}", "Twice(n)"))}; long Twice(long m) => hard ? m + n : m; }}";
    }

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Lazily(params Func<string>[] choices) => choices[random.Next(choices.Length)]();

    private string Small() => Invariant($"{random.Next(1, 25)}");

    private string Relation() => Pick("<", "<=", ">", ">=", "<", ">", "==", "!=");

    private string Fraction() => Pick("0.1", "0.3", "0.8", "1.5", "0.25", "1.1", "0.7f", "(1.0 / 3)");

    private string Statement(int depth) => Lazily(
        () => $"if ({Condition(1)}) n {Pick("+= " + Whole(1), "*= 2", "= " + Whole(1), "-= 1")}; ",
        () => $"if ({Condition(0)}) return {Whole(1)}; ",
        () => $"if ({Guard()}) throw new InvalidOperationException(\"{Small()} at \" + k); ",
        () => Pick($"Require(!({Guard()})); ", "ArgumentOutOfRangeException.ThrowIfLessThan(k, -9); ", "ArgumentOutOfRangeException.ThrowIfGreaterThan(k, cap); ", "ArgumentOutOfRangeException.ThrowIfNegative(a); "),
        () => depth == 0 ? "n++; " : $"if ({Condition(0)}) {{ {Statement(0)}}} else {{ {Statement(0)}}} ",
        () => $"switch ({Pick("k % 3", "a", "(int)day")}) {{ case 0: n += {Whole(0)}; break; case 1 when {Condition(0)}: return {Whole(0)}; case 2: n *= 3; break; }} ");

    private string Guard() => Pick("k < -5", "k > 35", "k > cap", "k == a", "rules is null", "k % 7 == 3 && k > 20", "hard && k > 2 * a + 9", "k < -9 || k > 40");

    private string WithoutK() => Pick(
        "a", "a", Small(), "rules.Value.Major", "(bonus ?? 3)", "(rules?.Value.Minor ?? 1)", "(12 / a)", "(a % 3)", "Math.Abs(a - 4)", "(int)(a * 1.5)", "(int)day",
        "Fee(day, rules)", "(hard ? a : 2)", "(int)(a * 0.7m)", "(bonus.HasValue ? bonus.Value : 0)", "(int)Math.Sqrt(a * a + 1)", "(int)(Max * 0.7)",
        "((a << 29) >> 29)", "(int)(((uint)a << 30) >> 30)", "(int)((uint)a - 5u + 9u)", "(int)(((uint)a - 5u) / 500_000_000)", "(a * 1_000_000_000 >> 29)");

    private string Whole(int depth) => depth == 0 ? Pick("(long)k", "(long)k", WithoutK()) : Lazily(
        () => $"({Whole(depth - 1)} {Pick("+", "-", "*")} {Whole(depth - 1)})",
        () => $"({Whole(depth - 1)} * (long)k)",
        () => $"({Condition(depth - 1)} ? {Whole(depth - 1)} : {Whole(depth - 1)})",
        () => $"({Condition(depth - 1)} ? {Whole(depth - 1)} : {Whole(depth - 1)})",
        () => Pick("Math.Min(k, Math.Max(cap, -50))", $"(long)Math.Max(k, {WithoutK()})", "(long)Math.Min(a + 3 * k, 40)", "Math.Abs((long)k - a)", "(long)Math.Clamp(k, a, 20)", "(long)Math.Min(a * k, Max)"),
        () => Pick($"Square({Whole(depth - 1)})", "(IsLeap(k) ? 366L : 365)", $"(k / {random.Next(2, 6)}L)", "(k % 4L)", "(k / (hard ? 2L : 3))"),
        () => random.Next(3) > 0 ? Whole(depth - 1) : Pick(
            $"(long)(100 * (1 + k / 10.0))", $"(long)(k * {Fraction()})", "(long)(k * (k + 1) / 2.0)", "(long)Math.Pow(k, 3)", "(long)(k / 10.0 * 10)", "(long)(k * 0.5f * 4)",
            "(long)(((uint)k - 7u) / 3)", "(long)(((uint)k - 7u) >> 30)", "((k * 1103515245 + 12345) % 100L)", "(long)(k * 1103515245 >> 16)", "(long)(byte)(k * 9)", "(long)(int)(k * 2654435761L)",
            "(long)(k % 101 - a * (k % 103))"));

    private string Real(int depth) => depth == 0 ? Pick("(double)k", "x", Fraction(), $"(double){WithoutK()}") : Lazily(
        () => $"({Real(depth - 1)} {Pick("+", "*")} {Real(depth - 1)})",
        () => $"({Condition(depth - 1)} ? {Real(depth - 1)} : {Real(depth - 1)})",
        () => Pick("Math.Abs(k - x)", "Math.Min(k, x)", "Math.Max(x, k)", "Math.Max(0, k - x)", "Math.Min(0.1 * k, 2)", "Math.Min(k, x / 2)", "(k / 10.0)", "Math.Pow(1.07, k)"));

    private string Condition(int depth) => depth > 0 ? Pick($"({Condition(0)} && {Condition(0)})", $"({Condition(0)} || !{Condition(0)})", Condition(0)) : "(" + Lazily(
        () => $"k {Relation()} {Pick(Small(), "cap", WithoutK(), "x", "Max * 0.8", "a * 0.8", "-x")}",
        () => $"k {Relation()} {Pick(Small(), "cap", WithoutK())}",
        () => $"{Pick("2 * k + a", "a * k", "cap / 2 - k", "k / 2", "k % 3", "Math.Abs(k)")} {Relation()} {Pick("a", Small(), "rules.Value.Minor", "a + 2")}",
        () => $"{Pick("k / 10.0", $"k * {Fraction()}", "k / 10f", "0.1 * k + 0.2", "k * k / 100.0")} {Relation()} {Fraction()}",
        () => Pick($"(uint)k - 10u {Relation()} 9u", $"(uint)(k - 1) {Relation()} 5", "(uint)(k - a) < 5", "(ulong)k * 3 > 40"),
        () => Pick("hard", "day == DayOfWeek.Monday", "bonus > 2", "bonus is null", "rules != null && rules.Value.Major > 2", "rules is { Value.Major: > 1 }", "x > 3", "!(x <= 3)", "k % 2 == 0", "a is > 2 and < 6")) + ")";
}
