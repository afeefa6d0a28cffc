using System.Diagnostics;

namespace PowerSumGen.Benchmarks;

/// <summary>What can be measured only once in a process. Each launch measures one thing.</summary>
internal static class FirstCalls
{
    public const int Terms = 100_000;

    private const int LastInOrders = 5000;

    /// <summary>Prints one figure: a time in nanoseconds, or a number of bytes.</summary>
    public static void Print(string name)
    {
        double figure = name switch
        {
            nameof(Endless.Denominator) => Nanoseconds(() => Endless.Denominator(1_000_000_000)),
            nameof(Endless.BernoulliNumerator) => Nanoseconds(() => Endless.BernoulliNumerator(10_000)),
            nameof(Endless.Coefficients) => Nanoseconds(() => Endless.Coefficients(10_000)),
            nameof(Endless.SumMod) => Nanoseconds(() => Endless.SumMod(10_000_000, long.MaxValue, ResiduesByHand.Prime)),
            nameof(SumModAtAThousand) => Nanoseconds(SumModAtAThousand),
            nameof(SumModAtAMillion) => Nanoseconds(SumModAtAMillion),
            nameof(Powers.WeightTotal) => Nanoseconds(() => Powers.WeightTotal(1, Terms, 0.99)),
            nameof(Powers.WeightByHand) => Nanoseconds(() => Powers.WeightByHand(Terms, 0.99)),
            nameof(Curves.PricedTotal) => Nanoseconds(() => Curves.PricedTotal(1, Terms, 3, 5)),
            nameof(PricedByHand) => Nanoseconds(() => PricedByHand(Terms, 3, 5)),
            nameof(AllocatedAtAThousand) => AllocatedAtAThousand(),
            nameof(AllocatedAtAMillion) => AllocatedAtAMillion(),
            nameof(AllAtOnce) => Nanoseconds(AllAtOnce),
            nameof(EveryFourth) => Nanoseconds(EveryFourth),
            nameof(EveryTenthDown) => Nanoseconds(EveryTenthDown),
            nameof(AtRandom) => Nanoseconds(AtRandom),
            nameof(Kept) => Kept(),
            _ => throw new ArgumentException($"Nothing is called '{name}'.", nameof(name)),
        };
        Console.WriteLine(FormattableString.Invariant($"{figure}"));
    }

    public static long PricedByHand(long last, long a, long b)
    {
        long total = 0;
        for (long k = 1; k <= last; k++)
        {
            total += (a * k * k) + (b * k);
        }

        return total;
    }

    public static object SumModAtAThousand() => Endless.SumMod(1000, long.MaxValue, ResiduesByHand.Prime);

    public static object SumModAtAMillion() => Endless.SumMod(1_000_000, long.MaxValue, ResiduesByHand.Prime);

    public static object AllAtOnce() => Endless.Coefficients(LastInOrders);

    public static object EveryFourth() => Numerators(Enumerable.Range(1, LastInOrders / 4).Select(i => 4 * i));

    public static object EveryTenthDown() => Numerators(Enumerable.Range(0, LastInOrders / 10).Select(i => LastInOrders - (10 * i)));

    public static object AtRandom() => Numerators(Inputs.Between(1, LastInOrders / 2).Select(half => 2 * (int)half));

    public static long AllocatedAtAThousand() => AllocatedBySecondSumMod(1000);

    public static long AllocatedAtAMillion() => AllocatedBySecondSumMod(1_000_000);

    /// <summary>The most memory that stays between calls, over more rows of the largest size than a table keeps.</summary>
    public static long Kept()
    {
        long before = GC.GetTotalMemory(forceFullCollection: true), most = before;
        for (int n = 10_000; n > 9_990; n--)
        {
            Endless.Sum(n, new BigInteger(100_000));
            most = Math.Max(most, GC.GetTotalMemory(forceFullCollection: true));
        }

        return most - before;
    }

    private static int Numerators(IEnumerable<int> exponents) => exponents.Sum(n => Endless.BernoulliNumerator(n).Sign);

    private static long AllocatedBySecondSumMod(int n)
    {
        const long Composite = 2520L * 999_983 * 396_832_151;
        Endless.SumMod(n, long.MaxValue, Composite);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Endless.SumMod(n, long.MaxValue, Composite);
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static double Nanoseconds(Func<object> call)
    {
        var clock = Stopwatch.StartNew();
        call();
        return clock.ElapsedTicks * 1e9 / Stopwatch.Frequency;
    }
}
