using System.Runtime.CompilerServices;

namespace PowerSumGen.Benchmarks;

/// <summary>Inverses for which people know a formula, and those formulas.</summary>
internal static partial class Inverses
{
    [InverseSumOf(nameof(Width))]
    public static partial long Row(long first, long budget);

    [InverseSumOf(nameof(Price))]
    public static partial long Reach(long first, long budget, long start, long step);

    [InverseSumOf(nameof(Price))]
    public static partial long Buy(long first, long last, long budget, long start, long step, out long left);

    [InverseSumOf(nameof(DaysIn))]
    public static partial int Years(int first, int days);

    [InverseSumOf(nameof(Day))]
    public static partial long Until(long first, long last, long budget, long pay, long bill);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long UntilByHand(long last, long budget, long pay, long bill)
    {
        long k = 0, total = 0;
        while (k < last && (total += Day(k + 1, pay, bill)) <= budget)
        {
            k++;
        }

        return k;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ReachByHand(long budget, long start, long step)
    {
        double slope = start + (0.5 * step);
        return (long)((Math.Sqrt((slope * slope) + (2.0 * step * budget)) - slope) / step);
    }

    /// <summary>Whole cycles of 400 years, then centuries, then cycles of four years, then years.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int YearsByHand(int days)
    {
        int eras = days / 146097;
        days -= eras * 146097;
        int centuries = Math.Min(days / 36524, 3);
        days -= centuries * 36524;
        int cycles = days / 1461;
        days -= cycles * 1461;
        return (400 * eras) + (100 * centuries) + (4 * cycles) + Math.Min(days / 365, 3);
    }

    private static long Width(long k) => k;

    private static long Price(long k, long start, long step) => start + (step * k);

    // Weekdays and years repeat together after 2,555 days.
    private static long Day(long k, long pay, long bill) => (k % 7 < 5 ? pay : 0) - (k % 365 == 0 ? bill : 0);

    private static int DaysIn(int year) => year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 366 : 365;
}
