namespace PowerSumGen.Tests.Terms;

/// <summary>Each refusal is one error, on the code at fault, with nothing from the compiler after it.</summary>
public class RefusalTests
{
    private const string Sum = "[SumOf(nameof(T))] public partial double S(int first, int last, long a, double x, bool flag);";

    [Theory]
    [InlineData("=> 2 * Math.Pow(1.07, k);", "Math.Pow(1.07, k)", "exponent")]
    [InlineData("=> Math.Pow(k, 0.5);", "Math.Pow(k, 0.5)", "exponent")]
    [InlineData("=> Math.Pow(k, -1);", "Math.Pow(k, -1)", "exponent")]
    [InlineData("=> 1 + (1 << k);", "1 << k", "shift")]
    [InlineData("=> k << 32;", "k << 32", "shift")]
    [InlineData("=> k >> -1;", "k >> -1", "shift")]
    [InlineData("=> k >>> 1;", "k >>> 1", "operator")]
    [InlineData("=> 1.0 / k;", "1.0 / k", "divisor")]
    [InlineData("=> k / a;", "k / a", "divisor")]
    [InlineData("=> k / 0.0;", "k / 0.0", "zero")]
    [InlineData("=> k % 2.0;", "k % 2.0", "operator")]
    [InlineData("=> 1 + a * k / 2;", "a * k / 2", "price * (k / 2)")]
    [InlineData("=> k > 3 ? a * k % 2 : 0;", "a * k % 2", "truncates")]
    [InlineData("=> k & 6;", "k & 6", "2^j - 1")]
    [InlineData("=> k | 1;", "k | 1", "operator")]
    [InlineData("=> (int)(1.5 * k);", "(int)(1.5 * k)", "'3 * k / 2'")]
    [InlineData("=> (long)x * k;", "(long)x", "rounds")]
    [InlineData("=> (byte)k;", "(byte)k", "drops bits")]
    [InlineData("=> (uint)(k - 1) < 5 ? 1 : 0;", "(uint)(k - 1)", "wrapping")]
    [InlineData("=> (double)(k * 1.5m);", "k * 1.5m", "'decimal'")]
    [InlineData("=> k * double.NaN;", "double.NaN", "finite")]
    [InlineData("=> k < a ? 1 : 0;", "k < a", "run-time value")]
    [InlineData("=> flag ? k : 0;", "flag", "run-time value")]
    [InlineData("=> Math.Max(k, x);", "Math.Max(k, x)", "run-time value")]
    [InlineData("=> a is > 3 ? 1 : 0;", "> 3", "run-time value")]
    [InlineData("=> Math.Clamp(5, k, 9);", "Math.Clamp(5, k, 9)", "lower bound")]
    [InlineData("=> Math.Sqrt(k);", "Math.Sqrt(k)", "'Sqrt'")]
    [InlineData("=> Mine.Math.Abs(k);", "Mine.Math.Abs(k)", "'Abs'")]
    [InlineData("=> Table[k];", "Table[k]", "kind of expression")]
    [InlineData("=> ((BigInteger)k).Sign;", "(BigInteger)k", "kind of expression")]
    [InlineData("{ BigInteger n = k; return n.Sign; }", "n.Sign", "varies with the index")]
    [InlineData("=> unchecked(k * k);", "unchecked(k * k)", "wrapping")]
    [InlineData("=> k++;", "k++", "changes a variable")]
    [InlineData("{ int n = k; n = n * 2; return n; }", "n = n * 2;", "changes a variable")]
    [InlineData("{ a += k; return a; }", "a += k;", "changes a variable")]
    [InlineData("{ while (k > 0) { } return 1; }", "while (k > 0) { }", "loop")]
    [InlineData("=> k > 0 ? k : throw new Exception();", "throw new Exception()", "throw")]
    [InlineData("{ try { return k; } finally { } }", "try { return k; } finally { }", "kind of statement")]
    [InlineData("{ switch (k) { case 1: goto default; default: return k; } }", "goto default;", "kind of statement")]
    [InlineData("=> k switch { > 0 => 1 };", "k switch { > 0 => 1 }", "no arm")]
    public void A_term_without_a_closed_form(string body, string at, string advice) => AssertRefused(
        $"#pragma warning disable CS8509\nint[] Table = [1]; static class Mine {{ public static class Math {{ public static int Abs(int k) => k; }} }} double T(int k, long a, double x, bool flag) {body} {Sum}",
        "PSG0012 " + at,
        advice);

    [Theory]
    [InlineData("int T; [SumOf(\"T\")] #", "\"T\"", "is not a method of 'C'")]
    [InlineData("[SumOf(null)] #", "null", "is not a method")]
    [InlineData("[SumOf(nameof(S))] #", "nameof(S)", "is not a method")]
    [InlineData("int T(int k) => k; int T(long k) => 0; [SumOf(nameof(T))] #", "nameof(T)", "ambiguous")]
    [InlineData("int T<U>(int k) => k; [SumOf(nameof(T))] #", "nameof(T)", "generic")]
    [InlineData("public virtual int T(int k) => k; [SumOf(nameof(T))] #", "nameof(T)", "overridden")]
    [InlineData("int T() => 1; [SumOf(nameof(T))] #", "nameof(T)", "index first")]
    [InlineData("decimal T(int k) => k; [SumOf(nameof(T))] #", "nameof(T)", "return a number")]
    [InlineData("[System.Runtime.InteropServices.DllImport(\"c\")] static extern int T(int k); [SumOf(nameof(T))] #", "nameof(T)", "no body")]
    [InlineData("int T(int k) => k; class Other { public int T(int k) => 0; } [SumOf(nameof(Other.T))] #", "nameof(Other.T)", "is in 'Other'")]
    public void A_term_that_cannot_be_used(string members, string at, string advice) =>
        AssertRefused("\n#pragma warning disable CS0169\n" + members.Replace("#", "public partial long S(int first, int last);", StringComparison.Ordinal), "PSG0011 " + at, advice);

    [Theory]
    [InlineData("[SumOf(\"T\")] public partial long S(int first, int last);", "'public partial long S(int first, int last, long price)'")]
    [InlineData("[SumOf(\"T\")] public partial long S(int first, int last, int price);", "not those of 'T'")]
    [InlineData("[SumOf(\"T\")] public partial long S(int first, long last, long price);", "one integer type")]
    [InlineData("[SumOf(\"T\")] public partial long S(double first, double last, long price);", "S(int first, int last, long price)")]
    [InlineData("[SumOf(\"T\")] public partial float S(int first, int last, long price);", "partial double S(")]
    [InlineData("[SumOf(\"T\")] public partial decimal S(int first, int last, long price);", "partial long S(")]
    [InlineData("[SumOf(\"T\")] public static partial long S(int first, int last, long price);", "it is static")]
    [InlineData("[SumOf(\"F\")] public static partial long S(int first, int last);", "must be double; declare it as 'public static partial double S(int first, int last)'")]
    [InlineData("[InverseSumOf(\"F\")] internal static partial int S(int first, long budget);", "'internal static partial int S(int first, double budget)'")]
    [InlineData("[InverseSumOf(\"T\")] public partial long S(int first, long budget, long price);", "partial int S(int first, long budget, long price)")]
    public void A_signature_that_does_not_match(string sum, string advice) =>
        AssertRefused("long T(int k, long price) => k; static float F(int k) => k; " + sum, "PSG0010 S", advice);

    [Theory]
    [InlineData("partial class C(long price) { long T(int k) => price * k; # }", "price")]
    [InlineData("file class Local { public static int Price = 1; } partial class C { long T(int k) => Local.Price * k; # }", "Local.Price")]
    [InlineData("static class E { extension(string s) { public int Price => 1; } } partial class C { string s = \"\"; long T(int k) => s.Price * k; # }", "s.Price")]
    public void A_value_that_generated_code_could_not_read(string source, string at) => Assert.Equal(
        ["PSG0012 " + at],
        new Consumer(source.Replace("#", "[PowerSumGen.SumOf(\"T\")] public partial long S(int first, int last);", StringComparison.Ordinal)).Build().Marks);

    internal static void AssertRefused(string members, string mark, string advice)
    {
        Built built = Compiled.Project("\n" + members).Build();

        Assert.Equal([mark], built.Marks);
        Assert.Contains(advice, built.Problems[0].GetMessage(null), StringComparison.Ordinal);
    }
}
