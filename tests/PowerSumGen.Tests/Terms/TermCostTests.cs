namespace PowerSumGen.Tests.Terms;

/// <summary>What sums allocate, initialise and add to an assembly.</summary>
public class TermCostTests
{
    private const string Members = """
        static long Tiered(long k, long price) => k < 10 ? price * k : price * k * k + 4 * k * k * k / 5 + k / 100;
        static double Real(long k, double a, double b) => a * k * k + b * k / 3;
        [SumOf("Tiered")] public static partial long Total(long first, long last, long price);
        [SumOf("Tiered")] public static partial Int128 Wide(long first, long last, long price);
        [SumOf("Real")] public static partial double Weight(long first, long last, double a, double b);
        [InverseSumOf("Tiered")] public static partial long Reach(long first, long budget, long price);
        [InverseSumOf("Real")] public static partial long Far(long first, double budget, double a, double b);
        """;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Neither_the_fast_nor_the_exact_path_allocates(bool release)
    {
        // Each call gives 1. The third double lies exactly between two, and the fourth cancels, so only exact arithmetic can round them.
        Consumer consumer = Compiled.Project(Members);
        Built built = (consumer with
        {
            Release = release,
            Sources = [.. consumer.Sources, """
                public static class Probe
                {
                    public static System.Func<long> Run() => () =>
                        C.Total(1, 1, 1) + C.Total(long.MinValue, long.MinValue, 0) + 1 + (long)C.Wide(-1, -1, -1) + System.Int128.Sign(C.Wide(1L << 30, 1L << 31, 1L << 30))
                        + (long)C.Weight(1, 1, 0.5, 1.5) + System.Math.Sign(C.Weight(1, 1L << 40, 0.1, 1e-5)) + (long)C.Weight(1, 1, 1, 3.0 / (1L << 53)) + (long)C.Weight(3, 3, 1, -9) + 1
                        + C.Reach(1, 2, 1) + System.Math.Sign(C.Reach(1, long.MaxValue, 1)) + C.Far(1, 4.5, 1, 0);
                }
                """],
        }).Build();

        Assert.Equal((11, 0), built.SecondRead());
        Assert.DoesNotContain(built.Load().GetTypes(), type => type.TypeInitializer is not null && type.DeclaringType?.Name != "Probe");
    }

    [Theory]
    [InlineData("long", "k % 2 == 0 ? long.MaxValue - (k | 1) : -long.MaxValue", "long budget")]
    [InlineData("double", "k == 3 ? 1 : k == 4 ? 0 : Math.Pow(-1, k) * (k < 3 ? 1e300 : 1e-300)", "double budget")]
    [InlineData("long", "k < 0 ? throw new Exception() : Math.Min(k * a + a, 9 * a) - Math.Max(k, a)", "long budget")]
    [InlineData("double", "Math.Min(Math.Abs(k), double.MaxValue / a)", "double budget")]
    public void Nor_does_a_loop_or_a_cut(string type, string term, string budget)
    {
        Consumer consumer = Compiled.Project($"""
            static {type} T(int k, long a) => {term};
            [SumOf("T")] public static partial {type} S(int first, int last, long a);
            [InverseSumOf("T")] public static partial int R(int first, int last, {budget}, long a, out {type} left);
            """);
        const string Probe = "public static class Probe { public static System.Func<long> Run() => () => (long)C.S(1, 6, 2) + C.R(2, 9, 100, 2, out _); }";

        Assert.Equal(0, (consumer with { Sources = [.. consumer.Sources, Probe] }).Build().SecondRead().Allocated);
    }

    [Fact]
    public void Only_a_sum_of_real_powers_gets_their_support_code() =>
        Assert.DoesNotContain("Runtime.Powers.g.cs", Compiled.Project(Members + "[PowerSumTable(3)] static partial class Table { }").Generate().Keys);

    [Fact]
    public void A_sum_of_real_powers_allocates_nothing()
    {
        Consumer consumer = Compiled.Project("""
            static double T(long k, double s) => k + 1 / Math.Pow(k, s);
            [SumOf("T")] public static partial double S(long first, long last, double s);
            [InverseSumOf("T")] public static partial long R(long first, double budget, double s);
            """);
        const string Probe = "public static class Probe { public static System.Func<long> Run() => () => C.R(1, C.S(1, 1L << 40, 0.9), 0.9); }";

        Assert.Equal((1L << 40, 0), (consumer with { Sources = [.. consumer.Sources, Probe] }).Build().SecondRead());
    }

    [Theory]
    [InlineData("static long T(long k) => 3 * k * k + 2 * k + 1; [SumOf(nameof(T))] public static partial long S(long first, long last);", 12_000)]
    [InlineData("static long T(int k, long a, long b) => a * k * k + b * k; [SumOf(nameof(T))] public static partial long S(int first, int last, long a, long b);", 12_000)]
    [InlineData("static long T(int k) => (long)Math.Pow(1.15, k); [SumOf(nameof(T))] public static partial long S(int first, int last);", 12_000)]
    [InlineData("static double T(int k) => Math.Log(k); [SumOf(nameof(T))] public static partial double S(int first, int last);", 12_000)]
    [InlineData("static double T(long k, double s) => 1 / Math.Pow(k, s); [SumOf(nameof(T))] public static partial double S(long first, long last, double s);", 21_000)]
    [InlineData("static double T(int k, double c, double r) => c * Math.Pow(r, k - 1); [SumOf(nameof(T))] public static partial double S(int first, int last, double c, double r);", 21_000)]
    [InlineData("static double T(long k, double s) => 1 / Math.Pow(k, s); [InverseSumOf(nameof(T))] public static partial long S(long first, double budget, double s);", 28_000)]
    [InlineData("static long T(int k) => (int)(100 * (1 + k / 10.0)); [SumOf(nameof(T))] public static partial long S(int first, int last);", 12_000)]
    [InlineData("static long T(int k, int cap) => Math.Min(k, cap); [SumOf(nameof(T))] public static partial long S(int first, int last, int cap);", 12_000)]
    [InlineData("[BernoulliTable(BernoulliSeries.Even, 129)] public static partial ReadOnlySpan<double> Even { get; }", 7_000)]
    public void A_library_pays_only_for_what_it_uses(string members, int mostBytes)
    {
        Built built = (Compiled.Project(members) with { HasPrebuiltSupport = false }).Build();

        Assert.Empty(built.Problems);
        Assert.InRange(built.Image.Length, 1, mostBytes);
    }
}
