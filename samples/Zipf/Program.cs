// How large must a cache be? Requests often follow Zipf's law: the key of rank k is asked for in proportion to 1 / k^s.
// A cache that holds the most popular keys then catches their share of the total weight.
using System.Globalization;
using PowerSumGen;

const long Keys = 10_000_000_000;
const double Goal = 0.9;
double[] skews = [0.8, 0.99, 1.2];

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Console.WriteLine($"The share of requests for {Keys:N0} keys that a cache catches:");
Console.WriteLine($"{"keys cached",15}{string.Concat(skews.Select(skew => $"{"s = " + skew,10}"))}");
for (long cached = 1000; cached < Keys; cached *= 100)
{
    Console.WriteLine($"{cached,15:N0}{string.Concat(skews.Select(skew => $"{100 * Zipf.Share(cached, Keys, skew),9:F1}%"))}");
}

Console.WriteLine();
foreach (double skew in skews)
{
    Console.WriteLine($"With s = {skew}, catching {100 * Goal:F0}% takes {Zipf.KeysToCatch(Goal, Keys, skew):N0} keys.");
}

internal static partial class Zipf
{
    public static double Share(long cached, long keys, double skew) => Total(1, cached, skew) / Total(1, keys, skew);

    // The inverse gives the last rank whose total is within a budget. The next one is the first to pass it.
    public static long KeysToCatch(double share, long keys, double skew) =>
        1 + LastWithin(1, keys, Math.BitDecrement(share * Total(1, keys, skew)), skew);

    private static double Weight(long rank, double skew) => 1 / Math.Pow(rank, skew);

    [SumOf(nameof(Weight))]
    private static partial double Total(long first, long last, double skew);

    [InverseSumOf(nameof(Weight))]
    private static partial long LastWithin(long first, long last, double weight, double skew);
}
