using System.Runtime.CompilerServices;

namespace PowerSumGen.Benchmarks;

/// <summary>Terms with no closed form: their generated sums, and the unchecked loops by hand.</summary>
internal static partial class Loops
{
    private static readonly long[] Prices = Inputs.Between(1, 1_000_000, count: 128);

    [SumOf(nameof(Rounded))]
    public static partial long RoundedTotal(int first, int last);

    [InverseSumOf(nameof(Rounded))]
    public static partial int RoundedReach(int first, long budget);

    [SumOf(nameof(Grown))]
    public static partial double GrownTotal(int first, int last, double rate);

    [SumOf(nameof(Reciprocal))]
    public static partial double ReciprocalTotal(int first, int last);

    [SumOf(nameof(Fading))]
    public static partial double FadingTotal(int first, int last);

    [InverseSumOf(nameof(Fading))]
    public static partial int FadingReach(int first, double budget);

    [SumOf(nameof(Price))]
    public static partial long PriceTotal(int first, int last);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long RoundedByHand(int first, int last)
    {
        long total = 0;
        for (int k = first; k <= last; k++)
        {
            total += Rounded(k);
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReachByHand(int first, long budget)
    {
        int k = first;
        while ((budget -= Rounded(k)) >= 0)
        {
            k++;
        }

        return k - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double GrownByHand(int first, int last, double rate)
    {
        double total = 0;
        for (int k = first; k <= last; k++)
        {
            total += Grown(k, rate);
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ReciprocalByHand(int first, int last)
    {
        double total = 0;
        for (int k = first; k <= last; k++)
        {
            total += Reciprocal(k);
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long PriceByHand(int first, int last)
    {
        long total = 0;
        for (int k = first; k <= last; k++)
        {
            total += Price(k);
        }

        return total;
    }

    private static long Rounded(int k) => (long)Math.Round(10 * Math.Pow(1.15, k));

    private static double Grown(int k, double rate) => 10 * Math.Pow(rate, k);

    private static double Reciprocal(int k) => 1.0 / k;

    // No formula takes it, and its exact sum soon outgrows two doubles.
    private static double Fading(int k) => 1.0 / (((double)k * k * k) + 1);

    private static long Price(int k) => Prices[k];
}
