namespace PowerSumGen.Tests.Terms;

/// <summary>Terms made of real powers, built once, and the calls of their sums.</summary>
internal static class RealPowerTerms
{
    public const long Far = 1_000_000_000_000_000;

    // Each is a term of (long k, double s, double c, int q).
    private static readonly Dictionary<string, string> Terms = new()
    {
        ["Zipf"] = "c / Math.Pow(k, s)",
        ["Shifted"] = "Math.Pow(k + q, -s)",
        ["Falling"] = "c * Math.Pow(q - k, s)",
        ["Harmonic"] = "1.0 / k",
        ["Roots"] = "Math.Sqrt(2 * k + 1) + c * Math.Cbrt(k)",
        ["Products"] = "k * Math.Sqrt(k) + 1.0 / ((double)k * k) + k / Math.Pow(k, s)",
        ["Scaled"] = "Math.Pow(k / c, s)",
        ["Growth"] = "c * Math.Pow(s, k - 1)",
        ["Geometric"] = "c * Math.Pow(s, k)",
        ["Annuity"] = "c / Math.Pow(1 + s, k)",
        ["Decay"] = "Math.Exp(-s * k) + Math.Pow(0.5, k / c)",
        ["Difference"] = "Math.Pow(k + 1, s) - Math.Pow(k, s)",
        ["Polynomial"] = "q * k * k + k / 3 + c * (1 + 1 / Math.Sqrt(k))",
        ["Tiers"] = "k < 10 ? c : k < q ? Half(k) : 2 / Math.Sqrt(k - 9)",
        ["Alternating"] = "k % 2 == 1 ? 1.0 / k : k % 4 == 0 ? -1.0 / k : Math.Pow(s, k)",
        ["Capped"] = "Math.Sqrt(Math.Min(k, q))",
        ["InDoubt"] = "k / 1000.0 <= 0.3 ? 1 : Rate * Math.Pow(k, -s)",
        ["Discounted"] = "c * Math.Pow(s, k) - q",
        ["Share"] = "(k - q) / c",
        ["Distance"] = "Math.Sqrt(Math.Abs(k - q))",
        ["Divided"] = "Math.Pow(s, k) / c",
        ["Fading"] = "Math.Exp(-k / c)",
        ["Guarded"] = "k > q ? throw new FormatException(\"at \" + k) : 1 / Math.Pow(k, s)",
    };

    public static readonly Lazy<Compiled> Sums = new(() => Compiled.WithClosedForms(string.Concat(Terms.Select(term => $$"""
        static double {{term.Key}}Term(long k, double s, double c, int q) => {{term.Value}};
        static Func<long, double> {{term.Key}}Of(double s, double c, int q) => k => {{term.Key}}Term(k, s, c, q);
        [SumOf("{{term.Key}}Term")] public static partial double {{term.Key}}Total(long first, long last, double s, double c, int q);
        [InverseSumOf("{{term.Key}}Term")] public static partial long {{term.Key}}Reach(long first, long last, double budget, double s, double c, int q, out double left);
        """)) + """
        static double rate = 1.5; static double Rate => 2 * rate; static double Half(double k) => 0.5 / k;
        static double Narrow(int k) => 1.0 / (k * k);
        static double Priced(int k, int price) => price * k + Math.Sqrt(k);
        [SumOf("Narrow")] public static partial double NarrowTotal(BigInteger first, BigInteger last);
        [SumOf("Priced")] public static partial double PricedTotal(int first, int last, int price);
        [InverseSumOf("FadingTerm")] public static partial long Fades(long first, double budget, double s, double c, int q);
        [InverseSumOf("ZipfTerm")] public static partial BigInteger Endless(BigInteger first, double budget, double s, double c, int q);
        """));

    public static double Total(string term, long first, long last, double s, double c = 1, int q = 0) =>
        (double)Sums.Value.Call(term + "Total", first, last, s, c, q);

    public static (long Answer, double Left) Reach(string term, long first, long last, double budget, double s, double c = 1, int q = 0) =>
        Sums.Value.CallWithLeft(term + "Reach", first, last, budget, s, c, q) is var (answer, left) ? ((long)(BigInteger)answer, (double)left) : default;

    // The exact sum of what the compiled term returns.
    public static double Loop(string term, long first, long last, double s, double c, int q)
    {
        var method = (Func<long, double>)Sums.Value.Call(term + "Of", s, c, q);
        Real sum = 0;
        double notFinite = 0;
        for (long k = first; k <= last; k++)
        {
            double value = method(k);
            (sum, notFinite) = double.IsFinite(value) ? (sum + value, notFinite) : (sum, notFinite + value);
        }

        Rational exact = sum.Exponent < 0 ? new Rational(sum.Significand, BigInteger.One << -sum.Exponent) : sum.Significand << sum.Exponent;
        return notFinite != 0 ? notFinite : exact.ToDouble();
    }

    public static void AssertNear(Real expected, double actual, double ulps) =>
        Assert.InRange(((expected - actual) / (Math.BitIncrement(Math.Abs(actual)) - Math.Abs(actual))).Abs.ToDouble(), 0, ulps);
}
