using System.Runtime.CompilerServices;

namespace PowerSumGen.Benchmarks;

/// <summary>Real powers and geometric series: their generated sums, their loops by hand, and their inputs.</summary>
internal static partial class Powers
{
    private const int Count = 64;

    [SumOf(nameof(Weight))]
    public static partial double WeightTotal(long first, long last, double s);

    [InverseSumOf(nameof(Weight))]
    public static partial long WeightReach(long first, double budget, double s);

    [SumOf(nameof(Grown))]
    public static partial double GrownTotal(long first, long last, double c, double r);

    [InverseSumOf(nameof(Grown))]
    public static partial long GrownReach(long first, double budget, double c, double r);

    /// <summary>Lengths within a tenth above a number, each with an s from 0.5 to 1 and a rate whose last term is up to e^20.</summary>
    public static (long, double, double)[] Near(long length) =>
        [.. Inputs.Between(length, length + (length / 10), Count).Zip(
            Inputs.Between(1, 1000, seed: 7), (n, share) => (n, 0.5 + (share / 2001.0), Math.Exp((10 + (share / 100.0)) / n)))];

    /// <summary>The same, with a budget in the place of the length that it pays for.</summary>
    public static (double, double, double)[] Budgets(long length, bool isGeometric) => Array.ConvertAll(
        Near(length),
        call => (isGeometric ? GrownTotal(1, call.Item1, 3, call.Item3) : WeightTotal(1, call.Item1, call.Item2), call.Item2, call.Item3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double WeightByHand(long last, double s)
    {
        double total = 0;
        for (long k = 1; k <= last; k++)
        {
            total += Weight(k, s);
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double GrownByHand(long last, double c, double r)
    {
        double total = 0;
        for (long k = 1; k <= last; k++)
        {
            total += Grown(k, c, r);
        }

        return total;
    }

    private static double Weight(long k, double s) => 1 / Math.Pow(k, s);

    private static double Grown(long k, double c, double r) => c * Math.Pow(r, k);
}
