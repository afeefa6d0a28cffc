namespace PowerSumGen.Runtime.Tests;

/// <summary>What the cache of rows keeps, drops and shares. A wait has a limit only so that a failure cannot hang.</summary>
public class RowCacheTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    // The cache never looks inside a row, so one serves for every number.
    private static readonly BuiltRow Row = RowOfSum(30);

    internal static BuiltRow RowOfSum(int n) => new(BernoulliFormula.Sum(default(ComputedBernoulli), n));

    [Fact]
    public void It_keeps_each_new_row_and_drops_only_what_it_must()
    {
        const int Room = 10;
        var cache = new RowCache((Room * Row.Bytes) + 1);
        for (int row = 0; row < 50; row++)
        {
            cache.Build(row, _ => Row);

            int expected = Math.Min(row + 1, Room);
            Assert.True(IsKept(cache, row));
            Assert.Equal((expected, expected * Row.Bytes), (Enumerable.Range(0, 50).Count(other => IsKept(cache, other)), cache.KeptBytes));
        }
    }

    [Fact]
    public void A_large_row_drops_as_many_small_ones_as_it_needs()
    {
        BuiltRow large = RowOfSum(90);
        var cache = new RowCache(2 * large.Bytes);
        Enumerable.Range(0, 50).ToList().ForEach(row => cache.Build(row, _ => Row));
        cache.Build(50, _ => large);

        Assert.Equal(large.Bytes / Row.Bytes, Enumerable.Range(0, 50).Count(row => IsKept(cache, row)));
    }

    [Fact]
    public void A_sweep_that_is_a_tenth_too_large_finds_most_of_its_rows()
    {
        var cache = new RowCache(1000 * Row.Bytes);
        int[] builds = new int[4];
        for (int i = 0; i < builds.Length * 1100; i++)
        {
            cache.Build(i % 1100, _ =>
            {
                builds[i / 1100]++;
                return Row;
            });
        }

        Assert.Equal(1100, builds[0]);
        Assert.All(builds[1..], count => Assert.InRange(count, 100, 300));
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    public async Task Threads_share_one_build_unless_it_fails_and_no_other_row_waits(bool firstFails, int expectedBuilds)
    {
        var cache = new RowCache(long.MaxValue);
        using ManualResetEventSlim started = new(), mayFinish = new();
        int builds = 0;
        BuiltRow HeldUp(int row)
        {
            bool isFirst = Interlocked.Increment(ref builds) == 1;
            started.Set();
            Assert.True(mayFinish.Wait(Patience));
            return isFirst && firstFails ? throw new TimeoutException() : Row;
        }

        Task<BuiltRow> first = OnThread(() => cache.Build(7, HeldUp));
        Assert.True(started.Wait(Patience));
        Task<BuiltRow>[] others = [.. Enumerable.Range(0, 7).Select(_ => OnThread(() => cache.Build(7, HeldUp)))];
        Assert.Same(Row, await OnThread(() => cache.Build(8, _ => Row)).WaitAsync(Patience));
        mayFinish.Set();

        Assert.All(await Task.WhenAll(others), row => Assert.Same(Row, row));
        Assert.Equal(firstFails, await Record.ExceptionAsync(() => first) is TimeoutException);
        Assert.Equal((expectedBuilds, 2 * Row.Bytes), (builds, cache.KeptBytes));
    }

    [Fact]
    public void What_is_kept_gives_way_to_a_row_that_has_no_room()
    {
        var cache = new RowCache(long.MaxValue);
        cache.Build(1, _ => Row);

        cache.Build(2, _ => IsKept(cache, 1) ? throw new InsufficientMemoryException() : Row);

        Assert.Equal((false, true, Row.Bytes), (IsKept(cache, 1), IsKept(cache, 2), cache.KeptBytes));
    }

    // A build costs 1,000 here.
    [Theory]
    [InlineData(500, 1)]
    [InlineData(499, 2)]
    [InlineData(50, 2)]
    [InlineData(40, 25)]
    [InlineData(2, 500)]
    public void A_row_is_built_once_the_calls_are_expected_to_repay_it(int saving, int call)
    {
        var slot = new RowSlot();
        Assert.Equal(call, Enumerable.Range(1, 1000).First(_ => slot.Repays(saving, costToBuild: 1000)));
    }

    internal static Task<T> OnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static bool IsKept(RowCache cache, int row) => cache.SlotOf(row).TryRead(out _);
}
