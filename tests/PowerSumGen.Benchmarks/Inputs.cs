namespace PowerSumGen.Benchmarks;

/// <summary>Arguments that are the same in every run, and that the JIT cannot fold.</summary>
internal static class Inputs
{
    public const int Count = 2048;

    public static long[] Between(long least, long most, int count = Count)
    {
        var random = new Random(1631);
        return [.. Enumerable.Range(0, count).Select(_ => random.NextInt64(least, most + 1))];
    }

    public static (long First, long Last)[] Ranges(long most) => [.. Between(1, most, 2 * Count).Chunk(2).Select(ends => (ends.Min(), ends.Max()))];

    public static (long First, long Last, long A, long B)[] RangesWithCoefficients(long most, long largestCoefficient) =>
        [.. Ranges(most).Zip(Between(1, largestCoefficient, 4 * Count).Chunk(2).Skip(Count), (range, pair) => (range.First, range.Last, pair[0], pair[1]))];

    public static long[] Near1e18(int count) => Between(900_000_000_000_000_000, 1_100_000_000_000_000_000, count);

    /// <summary>A comparison means nothing unless both sides work out the same thing.</summary>
    public static void CheckAgree<T>(T ours, T theirs)
    {
        if (!EqualityComparer<T>.Default.Equals(ours, theirs))
        {
            throw new InvalidOperationException($"The baseline gives {theirs}, and the generated code gives {ours}.");
        }
    }
}
