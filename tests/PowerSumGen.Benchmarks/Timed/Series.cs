using System.Runtime.CompilerServices;

namespace PowerSumGen.Benchmarks;

/// <summary>The polynomial form of [BernoulliTable], and its baseline.</summary>
internal static partial class Series
{
    [BernoulliTable(BernoulliSeries.Stirling, 8)]
    public static partial double Stirling(double x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double StirlingByHand(double x)
    {
        double tail = (1.0 / 1188) + (x * ((-691.0 / 360360) + (x * ((1.0 / 156) + (x * (-3617.0 / 122400))))));
        return (1.0 / 12) + (x * ((-1.0 / 360) + (x * ((1.0 / 1260) + (x * ((-1.0 / 1680) + (x * tail)))))));
    }
}
