using CsCheck;

namespace PowerSumGen.Tests.Terms;

/// <summary>What holds for a sum that calls its term.</summary>
public class LoopTests
{
    private static readonly Lazy<Compiled> Sums = new(() => Compiled.Of("""
        static T At<T>(T[] items, int k) => items[k];
        static double Real(int k, double[] items) => items[k];
        static long Whole(int k, long[] items) => items[k];
        static ulong Unsigned(int k, ulong[] items) => items[k];
        static decimal Money(int k) => 0.07m * k;
        static TimeSpan Wait(int k) => TimeSpan.FromSeconds(k);
        static UInt128 Huge(int k) => UInt128.MaxValue;
        static int Zero(long k) => At(new int[1], 0) * 0;
        static int Small(byte k) => k | 0;
        static int Single(float k) => (int)k | 0;
        static string log;
        static long Logged(int k) { log += k + " "; return k == 9 ? throw new FormatException(log) : k; }
        [SumOf("Real")] public static partial double RealTotal(int first, int last, double[] items);
        [SumOf("Whole")] public static partial long WholeTotal(int first, int last, long[] items);
        [SumOf("Whole")] public static partial double WholeRounded(int first, int last, long[] items);
        [SumOf("Unsigned")] public static partial BigInteger UnsignedTotal(int first, int last, ulong[] items);
        [SumOf("Money")] public static partial decimal MoneyTotal(int first, int last);
        [SumOf("Wait")] public static partial TimeSpan WaitTotal(int first, int last);
        [SumOf("Huge")] public static partial UInt128 HugeTotal(int first, int last);
        [SumOf("Zero")] public static partial int ZeroTotal(long first, long last);
        [SumOf("Small")] public static partial int SmallTotal(BigInteger first, BigInteger last);
        [SumOf("Single")] public static partial long SingleTotal(int first, int last);
        static long Edge(int k) => k | 0;
        [SumOf("Edge")] public static partial long EdgeTotal(int first, int last);
        [SumOf("Logged")] public static partial long LoggedTotal(int first, int last);
        [InverseSumOf("Real")] public static partial int RealReach(int first, int last, double budget, double[] items, out double left);
        [InverseSumOf("Whole")] public static partial int WholeReach(int first, int last, long budget, long[] items, out long left);
        [InverseSumOf("Whole")] public static partial int WideReach(int first, int last, BigInteger budget, long[] items, out BigInteger left);
        [InverseSumOf("Money")] public static partial int MoneyReach(int first, decimal budget, out decimal left);
        [InverseSumOf("Wait")] public static partial int WaitReach(int first, int last, TimeSpan budget, out TimeSpan left);
        [InverseSumOf("Small")] public static partial int SmallReach(int first, long budget);
        [InverseSumOf("Nothing")] public static partial long EndlessReach(long first, long budget);
        static int Nothing(long k) => (int)(k | 0) & 0;
        """));

    private static readonly Gen<double> AnyDouble = Gen.Select(Gen.Long[-(1L << 53), 1L << 53], Gen.OneOf(Gen.Int[-60, 60], Gen.Int[-1130, -1000], Gen.Int[-1074, 970], Gen.Int[965, 970]))
        .Select(pair => Math.ScaleB(pair.Item1, pair.Item2));

    [Fact]
    public void A_double_total_is_the_exact_sum_rounded_once() => Gen.Select(AnyDouble.Array[1, 8], Gen.Int[0, 8]).ForAll(3000, sample =>
    {
        // Some of the terms come back negated, so that what decides the result is far below them.
        double[] items = [.. sample.Item1, .. sample.Item1.Take(sample.Item2).Select(item => -item)];
        new MethodLoop(k => items[k]).AssertTotal(0, items.Length - 1, () => Sums.Value.Call("RealTotal", 0, items.Length - 1, items));
    });

    [Theory]
    [InlineData(1.0000000000000002, 1.0, 1.1102230246251565e-16, 1e-300)]
    [FullRunData(double.MaxValue, double.MaxValue, double.MaxValue, -double.MaxValue)]
    [FullRunData(double.PositiveInfinity, 1.0, double.PositiveInfinity, -double.MaxValue)]
    [FullRunData(double.NaN, double.NegativeInfinity, 1.0, double.PositiveInfinity)]
    [InlineData(double.NaN, 1.0, double.NaN)]
    public void Ties_overflow_and_infinities_add_as_they_should(double total, params double[] items) =>
        Assert.Equal(total, Sums.Value.Call("RealTotal", 0, items.Length - 1, items));

    [Fact]
    public void An_integer_total_is_returned_whenever_it_fits() =>
        Gen.OneOf(Gen.Long, Gen.Long[-9, 9], Seeded.OneOf(long.MinValue, long.MaxValue)).Array[1, 6].ForAll(2000, items =>
        {
            BigInteger total = items.Aggregate(BigInteger.Zero, (all, item) => all + item);
            ulong[] unsigned = [.. items.Select(item => (ulong)item)];

            Assert.Equal(total >= long.MinValue && total <= long.MaxValue ? total : null, Sums.Value.TryCall("WholeTotal", 0, items.Length - 1, items));
            Assert.Equal(((Rational)total).ToDouble(), Sums.Value.Call("WholeRounded", 0, items.Length - 1, items));
            Assert.Equal(unsigned.Aggregate(BigInteger.Zero, (all, item) => all + item), Sums.Value.Call("UnsignedTotal", 0, items.Length - 1, unsigned));
        });

    [Fact]
    public void An_inverse_stops_at_the_first_k_that_it_cannot_afford() =>
        Gen.Select(Gen.OneOf(Gen.Long, Gen.Long[-9, 9]).Array[1, 6], Gen.OneOf(Gen.Long[0, long.MaxValue], Gen.Long[0, 9])).ForAll(2000, sample =>
        {
            var (items, budget) = sample;
            BigInteger LeftAfter(int count) => items.Take(count).Aggregate((BigInteger)budget, (left, item) => left - item);
            int bought = Enumerable.Range(1, items.Length).TakeWhile(count => LeftAfter(count) >= 0).Count();
            (object, object) expected = ((BigInteger)bought - 1, LeftAfter(bought));

            Assert.Equal(expected, Sums.Value.CallWithLeft("WideReach", 0, items.Length - 1, budget, items));
            if (LeftAfter(bought) <= long.MaxValue)
            {
                Assert.Equal(expected, Sums.Value.CallWithLeft("WholeReach", 0, items.Length - 1, budget, items));
            }
            else
            {
                Assert.Throws<OverflowException>(() => Sums.Value.CallWithLeft("WholeReach", 0, items.Length - 1, budget, items));
            }
        });

    [Fact]
    public void A_double_budget_is_compared_with_the_rounded_sum()
    {
        double[] tenths = [.. Enumerable.Repeat(0.1, 12)];

        Assert.Equal(((BigInteger)9, 0.0), Sums.Value.CallWithLeft("RealReach", 0, 11, 1.0, tenths));
        Assert.Equal(((BigInteger)0, 2.0), Sums.Value.CallWithLeft("RealReach", 0, 1, 3.0, new[] { 1, double.NaN }));
    }

    [Fact]
    public void So_it_is_once_the_sum_has_outgrown_two_doubles() => Gen.Select(AnyDouble.Array[2, 9], Gen.Int[0, 8], Gen.Int[-1, 1], Gen.Bool).ForAll(600, sample =>
    {
        var (drawn, upTo, nudge, arePositive) = sample;
        double[] items = arePositive ? [.. drawn.Select(Math.Abs).OrderDescending()] : drawn;
        double[] totals = [0, .. items.Select((_, last) => new MethodLoop(k => items[k]).Total(0, last).ToDouble())];
        double near = Math.Min(Math.Abs(totals[1 + (upTo % items.Length)]), 1e308);
        double budget = nudge > 0 ? Math.BitIncrement(near) : nudge < 0 && near > 0 ? Math.BitDecrement(near) : near;
        int bought = totals.Skip(1).TakeWhile(total => total <= budget).Count();

        Assert.Equal(((BigInteger)bought - 1, budget - totals[bought]), Sums.Value.CallWithLeft("RealReach", 0, items.Length - 1, budget, items));
    });

    [Fact]
    public void Decimals_and_structs_use_their_own_operators()
    {
        Assert.Equal(3.85m, Sums.Value.Call("MoneyTotal", 1, 10));
        Assert.Equal(((BigInteger)9, 0.69m), Sums.Value.CallWithLeft("MoneyReach", 1, 3.84m));
        Assert.Equal([TimeSpan.FromSeconds(55), TimeSpan.Zero], new[] { Sums.Value.Call("WaitTotal", 1, 10), Sums.Value.Call("WaitTotal", 1, 0) });
        Assert.Equal(((BigInteger)4, TimeSpan.FromSeconds(50)), Sums.Value.CallWithLeft("WaitReach", 1, 4, TimeSpan.FromMinutes(1)));
        Assert.Throws<ArgumentOutOfRangeException>("budget", () => Sums.Value.CallWithLeft("MoneyReach", 1, -0.01m));
        Assert.Throws<OverflowException>(() => Sums.Value.Call("HugeTotal", 1, 2));
    }

    [Fact]
    public void The_term_is_called_once_for_each_k_in_order_and_its_exception_passes_through() =>
        Assert.Equal("6 7 8 9 ", Assert.Throws<FormatException>(() => Sums.Value.Call("LoggedTotal", 6, 20)).Message);

    [Fact]
    public void Odd_and_even_counts_stop_at_the_ends_of_the_index_type() => Assert.All(Enumerable.Range(1, 5), count =>
    {
        var loop = new MethodLoop(k => Sums.Value.Call("Edge", k));
        foreach (long first in new long[] { int.MinValue, int.MaxValue - count + 1 })
        {
            long last = first + count - 1;
            loop.AssertTotal(first, last, () => Sums.Value.Call("EdgeTotal", first, last));
        }
    });

    [Theory]
    [InlineData("ZeroTotal", 0, 100_000_000, "more than 100,000,000 terms. ZeroTotal loops: Zero has no closed form, as")]
    [InlineData("ZeroTotal", long.MinValue, long.MaxValue, "more than 100,000,000 terms")]
    [InlineData("SmallTotal", 250, 256, "cannot hold")]
    [InlineData("SmallTotal", -1, 3, "cannot hold")]
    [InlineData("SingleTotal", 16_777_215, 16_777_217, "cannot hold")]
    public void A_range_that_the_loop_cannot_cover_is_refused(string name, long first, long last, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentOutOfRangeException>(nameof(last), () => Sums.Value.Call(name, first, last)).Message, StringComparison.Ordinal);

    [Fact]
    public void The_edges_of_what_it_can_cover_are_summed()
    {
        Assert.Equal(Oracle.Loop(1, 0, 255), Sums.Value.Call("SmallTotal", 0, 255));
        Assert.Equal(BigInteger.Zero, Sums.Value.Call("SmallTotal", 999, 998));
        Assert.Equal((BigInteger)16_777_216, Sums.Value.Call("SingleTotal", 16_777_216, 16_777_216));
    }

    [Theory]
    [InlineData("SmallReach", 250, 9999)]
    [InlineData("SmallReach", -1, 9999)]
    [InlineData("EndlessReach", 1, 5)]
    public void An_inverse_that_gets_that_far_overflows(string name, int first, long budget) => Assert.Null(Sums.Value.TryCall(name, first, budget));

    [Fact]
    public void Every_integer_type_serves_as_index_parameter_result_and_budget()
    {
        var sums = Compiled.Of("static int One(BigInteger k) => k.IsZero ? 1 : 1;" + string.Concat(TypeTests.Types.Select(type => type.Name).Select(type => $"""
            static {type} Same{type}({type} k) => new[] {"{ k }"}[0];
            [SumOf("Same{type}")] public static partial {type} Own{type}({type} first, {type} last);
            [SumOf("Same{type}")] public static partial double FromBig{type}(BigInteger first, BigInteger last);
            [SumOf("Same{type}")] public static partial int FromLong{type}(long first, long last);
            [InverseSumOf("Same{type}")] public static partial {type} Buy{type}({type} first, {type} last, {type} budget, out {type} left);
            [InverseSumOf("Same{type}")] public static partial int Real{type}(int first, double budget, out double left);
            [InverseSumOf("One")] public static partial {type} Count{type}({type} first, int budget);
            """)));
        Assert.All(TypeTests.Types, type =>
        {
            var (name, min, max) = type;
            bool isBounded = name != "BigInteger";
            Assert.Equal<object>([(BigInteger)55, max, min], [sums.Call("Own" + name, 1, 10), sums.Call("Own" + name, max, max), sums.Call("Own" + name, min, min)]);
            Assert.Equal(isBounded ? null : (2 * max) - 1, sums.TryCall("Own" + name, max - 1, max));
            Assert.Equal<object>([((Rational)(2 * max) - 1).ToDouble(), (BigInteger)55], [sums.Call("FromBig" + name, max - 1, max), sums.Call("FromLong" + name, 1, 10)]);
            Assert.Equal(((BigInteger)4, (BigInteger)3), sums.CallWithLeft("Buy" + name, 1, 9, 13));
            Assert.Equal((max, BigInteger.Zero), sums.CallWithLeft("Buy" + name, max, max, max));
            Assert.Equal(((BigInteger)4, 3.5), sums.CallWithLeft("Real" + name, 1, 13.5));
            Assert.Equal<object>([max, isBounded ? null : max + 1, isBounded ? null : min - 1], [sums.Call("Count" + name, max, 1), sums.TryCall("Count" + name, max, 2), sums.TryCall("Count" + name, min, 0)]);
        });
    }
}
