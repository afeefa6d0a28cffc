using System.Runtime.CompilerServices;

namespace PowerSumGen.Benchmarks;

/// <summary>The baselines for Curves: closed forms, inlined, with no check of the range or for overflow.</summary>
internal static class CurvesByHand
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Constant(long first, long last) => (SixTimesConstant(last) - SixTimesConstant(first - 1)) / 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Guarded(long first, long last) => first < 1 ? throw new ArgumentOutOfRangeException(nameof(first)) : Constant(first, last);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Capped(long first, long last, long step, long cap)
    {
        long cut = Math.Min(Math.Max(cap, first - 1), last);
        return step * (Linear(first - 1, cut) + (cap * (last - cut)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Priced(long first, long last, long a, long b) => (a * Squares(first - 1, last)) + (b * Linear(first - 1, last));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Tiered(long first, long last, long a, long b) =>
        (a * Squares(Math.Max(first - 1, Curves.Tier), Math.Max(last, Curves.Tier))) + (b * Linear(Math.Min(first - 1, Curves.Tier), Math.Min(last, Curves.Tier)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Real(double first, double last, double a, double b)
    {
        double upper = last * (last + 1), lower = first * (first - 1);
        return (a * ((upper * (last + 0.5)) - (lower * (first - 0.5))) / 3) + (b * (upper - lower) * 0.5);
    }

    /// <summary>By bisection, for a budget of up to 2^50, which does not reach 2^17.</summary>
    public static long Reach(long budget)
    {
        long low = 0, high = 1 << 17;
        while (high - low > 1)
        {
            long middle = (low + high) >> 1;
            (low, high) = SixTimesConstant(middle) <= 6 * budget ? (middle, high) : (low, middle);
        }

        return low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long SixTimesConstant(long x) => ((((10 * x) + 165) * x) + 755) * x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Squares(long before, long last) => ((last * (last + 1) * ((2 * last) + 1)) - (before * (before + 1) * ((2 * before) + 1))) / 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Linear(long before, long last) => ((last * (last + 1)) - (before * (before + 1))) >> 1;
}
