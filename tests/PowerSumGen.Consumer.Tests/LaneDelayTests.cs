namespace PowerSumGen.Consumer.Tests;

public class LaneDelayTests
{
    [Fact]
    public void The_first_calls_on_a_JIT_take_no_lanes_even_where_PublishAot_is_set() =>
        Assert.Equal($"False False {LaneStart.HasLanes}", Program.RunApart(Program.Lanes));

    /// <summary>For a new process. Says whether lanes are allowed after a little work, after half of what repays them, and after all.</summary>
    internal static string WorkUpToLanes()
    {
        Assert.False(System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeCompiled);
        Action[] work =
        [
            () => Endless.BernoulliNumbersMod(1000, 1_000_000_007),
            () => Endless.SumMod(1_000_000, long.MaxValue, 1_000_000_007),
            () => Endless.SumMod(1_000_000, long.MaxValue, 1_000_000_007),
        ];
        return string.Join(' ', work.Select(call =>
        {
            call();
            return LaneStart.IsPassed;
        }));
    }
}
