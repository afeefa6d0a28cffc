namespace PowerSumGen.Tests.Tables;

/// <summary>The routes that a table takes on long where it may run on Mono, up to and past their ends.</summary>
public class ShortcutTests
{
    private static readonly Lazy<Type> Table = new(() =>
        (Consumer.WithTable("22") with { Target = "netstandard2.1", Checked = true }).Build().Load().GetType("Faulhaber"));

    private delegate void SpanSum(int n, ReadOnlySpan<long> x, Span<long> destination);

    public static TheoryData<int> Exponents => [.. Enumerable.Range(1, 22)];

    [Theory]
    [MemberData(nameof(Exponents))]
    public void Every_route_gives_the_oracles_sum_or_throws(int n)
    {
        var numbered = Method<Func<long, long>>($"Sum{n}");
        var sum = Method<Func<int, long, long>>("Sum");
        long largest = (long)Oracle.LargestX(n, long.MaxValue);
        long[] xs = [~largest, -2, -1, 0, 1, 2, largest], inSpan = new long[xs.Length];
        long[] expected = [.. xs.Select(x => (long)Oracle.Sum(n, x))];
        Method<SpanSum>("Sum")(n, xs, inSpan);

        Assert.Equal(expected, xs.Select(numbered));
        Assert.Equal(expected, xs.Select(x => sum(n, x)));
        Assert.Equal(expected, inSpan);
        Assert.Throws<OverflowException>(() => numbered(largest + 1));
        Assert.Throws<OverflowException>(() => sum(n, largest + 1));
    }

    [Theory]
    [MemberData(nameof(Exponents))]
    public void So_does_a_range(int n)
    {
        var range = Method<Func<int, long, long, long>>("SumRange");
        long largest = (long)Oracle.LargestX(n, long.MaxValue);
        foreach (var (first, last) in new[] { (0, 0), (0, largest), (-1, 3), (3, 2), (4, 2), (2, largest), (largest + 1, largest + 1), (1, largest + 1) })
        {
            BigInteger exact = last < first ? 0 : Oracle.Sum(n, last) - Oracle.Sum(n, first - 1);
            if (exact > long.MaxValue)
            {
                Assert.Throws<OverflowException>(() => range(n, first, last));
            }
            else
            {
                Assert.Equal(exact, range(n, first, last));
            }
        }
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(23)]
    public void An_n_outside_the_table_is_refused(int n)
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Method<Func<int, double>>("BernoulliNumber")(n));
        Assert.Throws<ArgumentOutOfRangeException>(() => Method<Func<int, long, long>>("Sum")(n, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => Method<Func<int, long, long, long>>("SumRange")(n, 1, 1));
    }

    private static T Method<T>(string name)
        where T : Delegate => (T)Delegate.CreateDelegate(typeof(T), Table.Value, name);
}
