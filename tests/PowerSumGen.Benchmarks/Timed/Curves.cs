namespace PowerSumGen.Benchmarks;

internal static partial class Curves
{
    public const int Tier = 50;

    [SumOf(nameof(Constant))]
    public static partial long ConstantTotal(long first, long last);

    [InverseSumOf(nameof(Constant))]
    public static partial long Reach(long first, long budget);

    [InverseSumOf(nameof(Constant))]
    public static partial long Buy(long first, long last, long budget, out long left);

    [SumOf(nameof(Guarded))]
    public static partial long GuardedTotal(long first, long last);

    [SumOf(nameof(Capped))]
    public static partial long CappedTotal(long first, long last, long step, long cap);

    [SumOf(nameof(Priced))]
    public static partial long PricedTotal(long first, long last, long a, long b);

    [SumOf(nameof(Tiered))]
    public static partial long TieredTotal(long first, long last, long a, long b);

    [SumOf(nameof(Real))]
    public static partial double RealTotal(long first, long last, double a, double b);

    [SumOf(nameof(Shifted))]
    public static partial long ShiftedTotal(long first, long last);

    [SumOf(nameof(Scaled))]
    public static partial long ScaledTotal(long first, long last);

    // A shift may drop bits on purpose, so each call checks that this one does not.
    private static long Shifted(long k) => (k << 3) * k;

    private static long Scaled(long k) => 8 * k * k;

    private static long Constant(long k) => (5 * k * k) + (50 * k) + 100;

    private static long Guarded(long k) => k < 1 ? throw new ArgumentOutOfRangeException(nameof(k)) : (5 * Square(k)) + (50 * k) + 100;

    private static long Square(long k) => k * k;

    private static long Capped(long k, long step, long cap) => step * Math.Min(k, cap);

    private static long Priced(long k, long a, long b) => (a * k * k) + (b * k);

    private static long Tiered(long k, long a, long b) => k <= Tier ? b * k : a * k * k;

    private static double Real(long k, double a, double b) => (a * k * k) + (b * k);
}
