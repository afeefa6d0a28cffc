namespace PowerSumGen.Tests.Harness;

/// <summary>A project that uses every attribute, and so gets nearly all of the support code.</summary>
internal static class Everything
{
    public const string Source = """
        [global::PowerSumGen.PowerSumTable(8, AnyExponent = true)] public static partial class Faulhaber { }
        [global::PowerSumGen.PowerSumTable(2, Members = global::PowerSumGen.PowerSumMembers.Residues, AnyExponent = true)]
        public static partial class InResidues { }

        public static partial class Curves
        {
            static long Tiered(int k, long price) => k < 10 ? price * k : price * k * k + 4 * k * k * k / 5 + k / 40;
            static double Real(long k, double price) => price * k * k * 0.1 + k / 3.0 + k * 1e30;
            [global::PowerSumGen.SumOf("Tiered")] public static partial long Cost(int first, int last, long price);
            [global::PowerSumGen.SumOf("Real")] public static partial double Weight(ulong first, ulong last, double price);
            [global::PowerSumGen.InverseSumOf("Tiered")] public static partial long Reach(long first, long budget, long price);
            [global::PowerSumGen.InverseSumOf("Real")] public static partial global::System.Numerics.BigInteger Far(global::System.Numerics.BigInteger first, double budget, double price);
            static long Shop(int k, global::System.Version rules, long cap) => k < 0 ? throw new global::System.InvalidOperationException() : k < cap ? k : rules.Major;
            static long Rounds(int k) => (long)(1.5 * k);
            static double Harmonic(int k) => 1.0 / k;
            [global::PowerSumGen.InverseSumOf("Shop")] public static partial int Buy(int first, int last, long budget, global::System.Version rules, long cap, out long left);
            [global::PowerSumGen.InverseSumOf("Rounds")] public static partial int Count(int first, long budget, out long left);
            [global::PowerSumGen.SumOf("Rounds")] public static partial long Rounded(int first, int last);
            [global::PowerSumGen.SumOf("Harmonic")] public static partial double Series(long first, long last);
            [global::PowerSumGen.InverseSumOf("Harmonic")] public static partial int Rank(int first, double weight);
            [global::PowerSumGen.BernoulliTable(global::PowerSumGen.BernoulliSeries.Even, 3)] public static partial double[] Evens();
        }
        """;

    public static readonly string[] OwnNames = ["Faulhaber", "InResidues", "Curves"];

    public static Consumer On(string target) => new(Source) { Target = target };

    public static void AssertWorksBeside(string target, IEnumerable<string> sources) => AssertWorks((On(target) with { Sources = [Source, .. sources] }).Build());

    public static void AssertWorks(Built built)
    {
        Type curves = built.AssertWorks(tables: 2).GetType("Curves");
        object Call(string name, params object[] arguments) => curves.GetMethod(name).Invoke(null, arguments);

        long cost = Enumerable.Range(-5, 106).Sum(k => k < 10 ? 7L * k : (7L * k * k) + (4L * k * k * k / 5) + (k / 40));
        double weight = ((Rational.From(0.1) * 2 * 14) + 2 + (Rational.From(1e30) * 6)).ToDouble();
        Assert.Equal(cost, Call("Cost", -5, 100, 7L));
        Assert.Equal(weight, Call("Weight", 1UL, 3UL, 2.0));
        Assert.Equal((100L, 99L), (Call("Reach", -5L, cost, 7L), Call("Reach", -5L, cost - 1, 7L)));
        Assert.Equal(new BigInteger(3), Call("Far", BigInteger.One, weight, 2.0));
        Assert.Equal((6, 4, 14L), (Call("Buy", 1, 9, 21L, new Version(5, 0), 4L, null), Call("Count", 1, 20L, null), Call("Rounded", 1, 4)));
        Assert.Equal((1.5, 1 << 30), (Call("Series", 1L, 2L), Call("Rank", 1, Call("Series", 1L, 1L << 30))));
        Assert.Equal(new[] { 1.0 / 6, -1.0 / 30, 1.0 / 42 }, Call("Evens"));
    }
}
