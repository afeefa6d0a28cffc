namespace PowerSumGen.Benchmarks;

/// <summary>Arguments that are the same in every run and on every runtime, and that no compiler can fold.</summary>
internal static class Inputs
{
    public const int Count = 2048;

    // A linear congruential generator, as the framework's own differs between runtimes.
    public static long[] Between(long least, long most, int count = Count, ulong seed = 1631) => [.. Enumerable.Range(0, count).Select(_ =>
    {
        seed = (seed * 6364136223846793005) + 1442695040888963407;
        return least + (long)((seed ^ (seed >> 32)) % (ulong)(most - least + 1));
    })];

    public static double[] Doubles(long most, double over = 1) => [.. Between(1, most).Select(x => x / over)];

    public static (long, long)[] Ranges(long most) =>
        [.. Between(1, most).Zip(Between(1, most, seed: 7), (a, b) => (Math.Min(a, b), Math.Max(a, b)))];

    /// <summary>Ranges, each with two coefficients.</summary>
    public static (long, long, long, long)[] Calls(long most, long largestA, long largestB) =>
        [.. Ranges(most).Zip(Between(1, largestA, seed: 11), (range, a) => (range, a))
            .Zip(Between(1, largestB, seed: 13), (call, b) => (call.range.Item1, call.range.Item2, call.a, b))];

    /// <summary>A budget up to 2^40, with a first price up to 10,000 and a step up to 100.</summary>
    public static (long, long, long)[] Purchases() =>
        [.. Between(0, 1L << 40).Zip(Between(1, 10_000, seed: 7), (budget, start) => (budget, start))
            .Zip(Between(1, 100, seed: 11), (call, step) => (call.budget, call.start, step))];

    /// <summary>Ranges of 20 to 100 terms.</summary>
    public static (int, int)[] ShortRanges() =>
        [.. Between(1, 20, count: 256).Zip(Between(20, 100, seed: 7), (first, length) => ((int)first, (int)(first + length - 1)))];

    public static long[] Near1e18(int count = Count) => Between(900_000_000_000_000_000, 1_100_000_000_000_000_000, count);

    /// <summary>Each input with a number that the callee must not take for a constant.</summary>
    public static (T, TOther)[] With<T, TOther>(this T[] inputs, TOther variable) => [.. inputs.Select(input => (input, variable))];

    /// <summary>A comparison means nothing unless both sides work out the same thing.</summary>
    public static void CheckAgree<T>(T ours, T theirs)
    {
        bool agree = ours is double a && theirs is double b ? Math.Abs(a - b) <= 1e-9 * Math.Abs(b) : EqualityComparer<T>.Default.Equals(ours, theirs);
        if (!agree)
        {
            throw new InvalidOperationException($"The baseline gives {theirs}, and the generated code gives {ours}.");
        }
    }
}
