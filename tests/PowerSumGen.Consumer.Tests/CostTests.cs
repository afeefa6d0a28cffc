using System.Runtime.ExceptionServices;

namespace PowerSumGen.Consumer.Tests;

/// <summary>What calls allocate, initialise and throw. Their speed is a matter for the benchmarks.</summary>
public class CostTests
{
    /// <summary>Each kind of member that promises to cost nothing, with arguments that make each contribute 1.</summary>
    internal static long CallEachFreeMember() =>
        Faulhaber.Denominators[0] + Faulhaber.Quotients[0] + Faulhaber.BernoulliDenominators[0] + Faulhaber.BernoulliPolynomialDenominators[0]
        + Faulhaber.BernoulliNumerators[0] + (long)Faulhaber.BernoulliNumbers[0] + Huge.Quotients[0]
        + Faulhaber.Sum5(1) + Faulhaber.Sum10(1) + Faulhaber.Sum(4, 1) + Large.Sum1000(1)
        + (long)(Faulhaber.Sum5(1UL) + Faulhaber.Sum10(1UL) + Faulhaber.Sum(4, 1UL))
        + (long)(Faulhaber.Sum5(Int128.One) + Large.Sum30(Int128.One) + Faulhaber.Sum(4, Int128.One))
        + (Faulhaber.TrySum(3, 1L, out _) && Faulhaber.TrySum(3, 1UL, out _) && Faulhaber.TrySum(3, Int128.One, out _) ? 1 : 0)
        + Endless.Sum(5, 1L) + Endless.SumMod(5, 1L, 7L) + (long)Endless.BernoulliNumber(0);

    [Fact]
    public void First_calls_allocate_nothing() => Assert.Equal("21 in 0 bytes", Program.RunApart(Program.FirstCalls));

    [Fact]
    public void Nothing_has_a_static_constructor()
    {
        var generated = typeof(Faulhaber).Assembly.GetTypes()
            .Where(type => type == typeof(Faulhaber) || type.Namespace?.StartsWith("PowerSumGen.Generated_", StringComparison.Ordinal) == true);
        Assert.Contains(generated, type => type.Name == "KeptRows");
        Assert.DoesNotContain(generated, type => type.TypeInitializer is not null);
    }

    [Fact]
    public void Fixed_width_and_double_calls_do_not_allocate()
    {
        Action[] calls =
        [
            () => Faulhaber.SumRange(2, 0, 1024),
            () => Faulhaber.SumRange(5, -1_000_000_000, 1_000_000_000),
            () => Faulhaber.SumRange(3, 2_000_000UL, 2_000_000UL),
            () => Faulhaber.SumRange(1, Int128.MaxValue, Int128.MaxValue),
            () => Faulhaber.InverseSum(5, long.MaxValue),
            () => Faulhaber.InverseSum(1, Int128.MaxValue),
            () => Faulhaber.SumMod(20, long.MinValue, 1_000_000_007),
            () => Large.SumMod(1000, ulong.MaxValue, ulong.MaxValue),
            () => Endless.SumMod(1000, long.MinValue, 1_000_000_007),
            () => Endless.SumMod(999, long.MaxValue, 997L * 997 * 1024 * 1_000_003),
            () => Endless.Sum(21, 7L),
            () => Endless.SumRange(21, 2UL, 7UL),
            () => Endless.InverseSum(21, Int128.MaxValue),
            () => Endless.Sum(21, (Int128)(-50)),
            () => Faulhaber.Sum5(123456.0),
            () => Faulhaber.Sum20(0.3),
            () => Large.Sum100(3.0),
            () => Faulhaber.BernoulliPolynomial(7, 0.5),
            () => Faulhaber.Sum(5, stackalloc double[20], stackalloc double[20]),
            () => Faulhaber.Sum(5, stackalloc long[20], stackalloc long[20]),
        ];
        Assert.All(calls, call => Assert.Equal(0, Allocated(call)));
    }

    [Theory]
    [InlineData(5, 999_999_999_999_999_999)]
    [InlineData(100, -999_999_999_999_999_999)]
    public void A_wide_sum_allocates_its_result_only(int n, long small)
    {
        BigInteger x = small, kept = Large.Sum(n, x);
        byte[] bytes = BigInteger.Abs(kept).ToByteArray(isUnsigned: true);
        Assert.Equal(Allocated(() => kept = new BigInteger(bytes, isUnsigned: true)), Allocated(() => kept = Large.Sum(n, x)));
    }

    [Theory]
    [InlineData("1000000007", 5)]
    [InlineData("7996080543177032", 5)]
    [InlineData("170141183460469231731687303715884105727", 9)]
    public void A_residue_takes_a_few_bytes_for_each_unit_of_n(string modulusText, int most)
    {
        const int N = 100_000;
        BigInteger modulus = BigInteger.Parse(modulusText, System.Globalization.CultureInfo.InvariantCulture);
        Assert.All([long.MaxValue, BigInteger.Pow(-7, 51)], x => Assert.InRange(Allocated(() => Endless.SumMod(N, x, modulus)), 1, most * N));
    }

    [Fact]
    public void TrySum_throws_nothing_inside()
    {
        int thread = Environment.CurrentManagedThreadId, thrown = 0;
        void Count(object sender, FirstChanceExceptionEventArgs e) => thrown += Environment.CurrentManagedThreadId == thread ? 1 : 0;

        AppDomain.CurrentDomain.FirstChanceException += Count;
        bool anyFits = Faulhaber.TrySum(5, long.MaxValue, out _) | Faulhaber.TrySum(5, ulong.MaxValue, out _) | Faulhaber.TrySum(5, Int128.MinValue, out _);
        AppDomain.CurrentDomain.FirstChanceException -= Count;
        Assert.Equal((false, 0), (anyFits, thrown));
    }

    // The least of several runs, as the first may build a row or take scratch space.
    private static long Allocated(Action call) => Enumerable.Range(0, 3).Min(_ =>
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        call();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });
}
