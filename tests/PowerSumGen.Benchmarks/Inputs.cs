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
