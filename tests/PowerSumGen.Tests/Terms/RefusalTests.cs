namespace PowerSumGen.Tests.Terms;

/// <summary>Each refusal is one error, on the code at fault, with nothing from the compiler after it.</summary>
public class RefusalTests
{
    [Theory]
    [InlineData("int T; [SumOf(\"T\")] #", "\"T\"", "is not a method of 'C'")]
    [InlineData("[SumOf(null)] #", "null", "is not a method")]
    [InlineData("[SumOf(nameof(S))] #", "nameof(S)", "is not a method")]
    [InlineData("int T(int k) => k; int T(long k) => 0; [SumOf(nameof(T))] #", "nameof(T)", "ambiguous")]
    [InlineData("int T<U>(int k) => k; [SumOf(nameof(T))] #", "nameof(T)", "generic")]
    [InlineData("int T() => 1; [SumOf(nameof(T))] #", "nameof(T)", "index first")]
    [InlineData("string T(int k) => null; [SumOf(nameof(T))] #", "nameof(T)", "return a number")]
    [InlineData("Uri T(int k) => null; [SumOf(nameof(T))] #", "nameof(T)", "'Uri' is neither; return the number")]
    [InlineData("Guid T(int k) => default; [SumOf(nameof(T))] #", "nameof(T)", "'Guid' has no operator +")]
    [InlineData("class Loan { public static double Interest(double rate, double period, double sum) => 0; } [SumOf(nameof(Loan.Interest))] #", "nameof(Loan.Interest)", "is in 'Loan'; call it from a method of 'C' that takes the index first")]
    [InlineData("class Loan { public static double Interest(double Rate, double Period) => 0; } [SumOf(nameof(Loan.Interest))] public partial double S(int first, int last, double rate);", "nameof(Loan.Interest)", "Term(double Period, double Rate)")]
    [InlineData("int T(int k, ref int a) => k; [SumOf(nameof(T))] #", "nameof(T)", "ref or out")]
    [InlineData("long T(string r, int k) => k; [SumOf(nameof(T))] #", "nameof(T)", "'long Term(int k, string r) => T(r, k);'")]
    [InlineData("class Other { public static long T(Uri r, int k) => 0; } [SumOf(nameof(Other.T))] #", "nameof(Other.T)", "'static long Term(int k, Uri r) => Other.T(r, k);'")]
    [InlineData("static int T(int k) => k; partial class Inner { [SumOf(nameof(T))] # }", "nameof(T)", "is in 'C'; sum this one instead: 'static int Term(int k) => C.T(k);'")]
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
    [InlineData("[InverseSumOf(\"T\")] public partial int S(int first, int last, long budget, long price, out int left);", "S(int first, int last, long budget, long price, out long left)")]
    [InlineData("[InverseSumOf(\"T\")] public partial int S(int first, int cap, long budget, long price);", "after the first two")]
    [InlineData("[InverseSumOf(\"T\")] public partial int S(int first, long last, long budget, long price);", "first and last are not of one")]
    [InlineData("[SumOf(\"T\")] public partial long S(int first, int last, long price, out long left);", "after the first two")]
    [InlineData("[SumOf(\"M\")] public static partial double S(int first, int last);", "'public static partial decimal S(int first, int last)'")]
    [InlineData("[InverseSumOf(\"V\")] public static partial int S(int first, Vector2 budget);", "'Vector2' has no operator <=")]
    public void A_signature_that_does_not_match(string sum, string advice) =>
        AssertRefused("long T(int k, long price) => k; static float F(int k) => k; static decimal M(int k) => k; static Vector2 V(int k) => default; " + sum, "PSG0010 S", advice);

    internal static void AssertRefused(string members, string mark, string advice)
    {
        Built built = Compiled.Project("\n" + members).Build();

        Assert.Equal([mark], built.Marks);
        Assert.Contains(advice, built.Problems[0].GetMessage(null), StringComparison.Ordinal);
    }
}
