namespace PowerSumGen.Consumer.Tests;

/// <summary>SumMod takes lanes only after it has done much work. A test that is to reach them asks for that work first.</summary>
internal static class LaneStart
{
    private static readonly Lazy<long> LongSum = new(() => Endless.SumMod(1 << 21, long.MaxValue, 1_000_000_007));

    public static void Pass() => _ = LongSum.Value;
}
