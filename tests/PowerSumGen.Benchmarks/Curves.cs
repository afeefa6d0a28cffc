namespace PowerSumGen.Benchmarks;

internal static partial class Curves
{
    public const int Tier = 50;

    [SumOf(nameof(Constant))]
    public static partial long ConstantTotal(long first, long last);

    [InverseSumOf(nameof(Constant))]
    public static partial long Reach(long first, long budget);

    [SumOf(nameof(Priced))]
    public static partial long PricedTotal(long first, long last, long a, long b);

    [SumOf(nameof(Tiered))]
    public static partial long TieredTotal(long first, long last, long a, long b);

    [SumOf(nameof(Real))]
    public static partial double RealTotal(long first, long last, double a, double b);

    private static long Constant(long k) => (5 * k * k) + (50 * k) + 100;

    private static long Priced(long k, long a, long b) => (a * k * k) + (b * k);

    private static long Tiered(long k, long a, long b) => k <= Tier ? b * k : a * k * k;

    private static double Real(long k, double a, double b) => (a * k * k) + (b * k);
}
