namespace PowerSumGen.Consumer.Tests;

/// <summary>SumMod takes lanes only after it has done much work. A test that is to reach them asks for that work first.</summary>
internal static class LaneStart
{
    private static readonly Lazy<long> LongSum = new(() => Endless.SumMod(1 << 21, long.MaxValue, 1_000_000_007));

    /// <summary>Whether work of no cost would take lanes now.</summary>
    public static bool IsPassed => (bool)typeof(Endless).Assembly.GetTypes().Single(type => type.Name == "LaneDelay")
        .GetMethod("AllowsLanes").Invoke(null, [1000, 0.0]);

    public static bool HasLanes => System.Runtime.Intrinsics.X86.Fma.IsSupported || System.Runtime.Intrinsics.Arm.AdvSimd.Arm64.IsSupported;

    public static void Pass()
    {
        _ = LongSum.Value;
        Assert.Equal(HasLanes, IsPassed);
    }
}
