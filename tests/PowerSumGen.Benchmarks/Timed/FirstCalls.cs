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
            nameof(CompiledNumerator) => CompiledNumerator(),
            nameof(LongNumerator) => Nanoseconds(LongNumerator),
            nameof(EveryNumerator) => Nanoseconds(EveryNumerator),
            nameof(LongestNumerator) => Nanoseconds(LongestNumerator),
            nameof(ManySums) => Nanoseconds(ManySums),
            nameof(Endless.BernoulliNumbersMod) => Nanoseconds(() => Endless.BernoulliNumbersMod(500_000, ResiduesByHand.Prime)),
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

    /// <summary>The time of B_10000, after smaller numbers, which do not lead to it, have had the code compiled.</summary>
    public static double CompiledNumerator()
    {
        Numerators(Enumerable.Range(0, 12).Select(i => 7000 + (250 * i)));
        return Nanoseconds(() => Endless.BernoulliNumerator(10_000));
    }

    public static object LongNumerator() => Endless.BernoulliNumerator(100_000);

    public static object LongestNumerator() => Endless.BernoulliNumerator(1_000_000);

    public static object EveryNumerator() => Numerators(Enumerable.Range(0, 10_001));

    public static object ManySums()
    {
        long total = 0;
        for (int i = 0; i < 10_000_000; i++)
        {
            total += Endless.Sum5(i & 1023);
        }

        return total;
    }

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
