namespace PowerSumGen.Runtime.Tests;

public class NumeratorCacheTests
{
    [Theory]
    [InlineData(new[] { 300 }, 300, 300, 1)]
    [InlineData(new[] { 300, 334 }, 300, 334, 2)]
    [InlineData(new[] { 300, 304 }, 300, 432, 67)]
    [InlineData(new[] { 300, 268 }, 140, 300, 81)]
    public void One_number_is_worked_out_alone_and_a_second_near_it_starts_a_run(int[] asked, int lowest, int highest, int count)
    {
        var cache = new NumeratorCache();
        Array.ForEach(asked, n => cache.Numerator(n));

        int[] kept = [.. Enumerable.Range(0, 300).Select(half => 2 * half).Where(cache.Has)];
        Assert.Equal((lowest, highest, count), (kept[0], kept[^1], kept.Length));
    }

    [Fact]
    public void Any_order_gives_the_oracles_numbers() => Seeded.Repeat(0, random =>
    {
        var cache = new NumeratorCache();
        Assert.All(Enumerable.Range(0, 120).OrderBy(_ => random.Next()), n => Assert.Equal(Oracle.BernoulliNumber(n).Numerator, cache.Numerator(n)));
    });

    // This thread stands in for one that is in the middle of the large descent.
    [Fact]
    public void A_small_call_completes_while_a_large_descent_is_held_up()
    {
        var cache = new NumeratorCache();
        var large = new Thread(() => cache.FillUpTo(1000));
        var small = new Thread(() => cache.FillUpTo(100));
        lock (cache.GateOf(2, 1000))
        {
            large.Start();
            SpinWait.SpinUntil(() => !large.IsAlive || large.ThreadState.HasFlag(ThreadState.WaitSleepJoin));
            small.Start();

            Assert.True(small.Join(TimeSpan.FromMinutes(2)));
            Assert.Equal((true, false), (cache.Has(100), cache.Has(1000)));
        }

        large.Join();
        Assert.Equal(0, cache.CostToFillUpTo(1000));
    }
}
