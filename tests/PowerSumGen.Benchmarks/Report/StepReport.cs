using System.Diagnostics;

namespace PowerSumGen.Benchmarks;

/// <summary>Times each member past maxN along one of its arguments, and reports the largest step between two neighbours.</summary>
internal static class StepReport
{
    // Each value is this many times the one before. A smooth cost that grows like its cube then steps by less than 2.
    private const double Growth = 1.2;
    private const double SmallestListed = 2.5;
    private const int LongRow = 2000;

    private static readonly BigInteger Far = BigInteger.Pow(10, 18);

    private static readonly (string Name, Func<int, BigInteger> Of)[] WideModuli =
        [("2^e", e => BigInteger.One << e), ("1_000_003^(e / 20 + 1)", e => BigInteger.Pow(1_000_003, (e / 20) + 1))];

    private static readonly Sweep[] Sweeps =
    [
        AlongN("Sum(n, 1000)` on `BigInteger", n => Endless.Sum(n, new BigInteger(1000))),
        AlongN("Sum(n, 10^18)` on `BigInteger", n => Endless.Sum(n, Far)),
        AlongN("Sum(n, 0.3)", n => Endless.Sum(n, 0.3)),
        AlongN("BernoulliPolynomial(n, 1.3)", n => Endless.BernoulliPolynomial(n, 1.3)),
        AlongN("Coefficients(n)", n => Endless.Coefficients(n)),
        AlongN("Denominator(n)", n => Endless.Denominator(n)),
        AlongN("InverseSum(n, total)` on `long", n => Endless.InverseSum(n, long.MaxValue)),
        AlongN("SumRange(n, 0, 1)` on `Int128", n => Endless.SumRange(n, Int128.Zero, Int128.One)),
        AlongN("SumMod(n, x, 1_000_000_007)", n => Endless.SumMod(n, long.MaxValue, 1_000_000_007)),
        new($"`Sum({LongRow}, x)` on `BigInteger`", "x", 4, 4 * LongRow, x => Endless.Sum(LongRow, new BigInteger(x))),
        new($"`Sum({LongRow}, x)` on `BigInteger`", "bits of x", 12, 1400, bits => Endless.Sum(LongRow, (BigInteger.One << bits) - 3)),
        new("`Sum(200, x)` on `double`", "halvings of x", 1, 1060, bits => Endless.Sum(200, Math.ScaleB(5.3, -bits))),
        new("`Sum(300, x)` on `double`", "halvings of x", 1, 1060, bits => Endless.Sum(300, Math.ScaleB(5.3, -bits))),
        new($"`SumRange({LongRow}, 10^18, last)`", "terms", 4, 4 * LongRow, terms => Endless.SumRange(LongRow, Far + 1, Far + terms)),
        new("`SumMod(100_000, x, 1_000_000_007)`", "x", 4, 1_000_000, x => Endless.SumMod(100_000, x, 1_000_000_007)),
        .. from n in new[] { 30, 1000, 10_000 }
           from modulus in WideModuli
           select new Sweep($"`SumMod({n}, 10^18, {modulus.Name})`", "e", 8, 3000, e => Endless.SumMod(n, Far, modulus.Of(e))),
        .. from n in new[] { 1000, 1_000_000 }
           from modulus in new[] { 1000L, 1_000_000_007 }
           select new Sweep($"`SumMod({n}, x, {modulus})`", "x", 4, 10_000_000, x => Endless.SumMod(n, x, modulus)),
        new("`SumMod(100_000, span, 1_000_000_007, span)`, 2,000 x", "the largest x", 100, 1_000_000, largest => SumsOver(Spread(largest))),
        new("`SumMod(100_000, span, 1_000_000_007, span)`, all but one x below 100", "the largest x", 100, 1_000_000, largest => SumsOver([.. Spread(100), largest])),
    ];

    public static void Write()
    {
        // A first run lets the JIT optimise. If it did that in the middle of a sweep, it would make a step.
        Array.ForEach(Sweeps, sweep => LargestStep(sweep));
        Step[] steps = [.. Sweeps.Select(LargestStep)], small = [.. steps.Where(step => step.Ratio < SmallestListed)];
        Array.ForEach(small, step => Console.WriteLine(string.Join(" | ", step.Row)));
        Pages.Write(
            "steps",
            ["call", "along", "largest step", "between"],
            [
                .. steps.Except(small).Select(step => step.Row),
                [$"{small.Length} other sweeps", "-", Pages.Ratio(small.Max(step => step.Ratio)), "-"],
            ]);
    }

    private static Sweep AlongN(string call, Action<int> run) => new($"`{call}`", "n", Endless.MaxN + 1, LongRow, run);

    private static long[] Spread(int largest) => [.. Enumerable.Range(1, 2000).Select(i => (long)i * largest / 2000)];

    private static void SumsOver(long[] all) => Endless.SumMod(100_000, all, 1_000_000_007, all);

    private static Step LargestStep(Sweep sweep)
    {
        List<int> values = [sweep.First];
        while (values[^1] * Growth < sweep.Last)
        {
            values.Add((int)Math.Ceiling(values[^1] * Growth));
        }

        // The first pass builds the rows. The later ones keep a busy spell from making a step.
        double[] times = [.. values.Select(_ => double.MaxValue)];
        for (int i = 0; i < 4 * values.Count; i++)
        {
            times[i % values.Count] = Math.Min(times[i % values.Count], Seconds(sweep.Run, values[i % values.Count]));
        }

        double StepAfter(int i) => Math.Max(times[i] / times[i + 1], times[i + 1] / times[i]);
        int worst = Enumerable.Range(0, values.Count - 1).MaxBy(StepAfter);
        return new(sweep, StepAfter(worst), values[worst], values[worst + 1]);
    }

    // The mean of as many calls as start within a few milliseconds.
    private static double Seconds(Action<int> run, int value)
    {
        var clock = Stopwatch.StartNew();
        int calls = 0;
        for (; clock.Elapsed.TotalMilliseconds < 5; calls++)
        {
            run(value);
        }

        return clock.Elapsed.TotalSeconds / calls;
    }

    private sealed record Sweep(string Call, string Along, int First, int Last, Action<int> Run);

    private sealed record Step(Sweep Sweep, double Ratio, int From, int To)
    {
        public string[] Row => [Sweep.Call, Sweep.Along, Pages.Ratio(Ratio), $"{From:N0} and {To:N0}"];
    }
}
