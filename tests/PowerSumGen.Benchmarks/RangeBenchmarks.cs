namespace PowerSumGen.Benchmarks;

/// <summary>Ranges and inverses on long, and small sums on BigInteger.</summary>
public class RangeBenchmarks
{
    private readonly (long First, long Last)[] ranges = Inputs.Ranges(1_000_000);
    private readonly long[] totals = Inputs.Between(0, 1L << 50);
    private readonly BigInteger[] small = [.. Inputs.Between(1, 1300).Select(x => (BigInteger)x)];

    [GlobalSetup]
    public void Check()
    {
        Inputs.CheckAgree(Range(), RangeByHand());
        Inputs.CheckAgree(Inverse1(), Inverse1ByHand());
        Inputs.CheckAgree(Inverse2(), Inverse2ByHand());
        Inputs.CheckAgree(SmallBig(), SmallBigByHand());
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Range")]
    public long RangeByHand()
    {
        long total = 0;
        foreach (var (first, last) in ranges)
        {
            total += ByHand.Sum2(last) - ByHand.Sum2(first - 1);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Range")]
    public long Range()
    {
        long total = 0;
        foreach (var (first, last) in ranges)
        {
            total += Faulhaber.SumRange(2, first, last);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Inverse1")]
    public long Inverse1ByHand()
    {
        long total = 0;
        foreach (var t in totals)
        {
            total += ByHand.Inverse1(t);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Inverse1")]
    public long Inverse1()
    {
        long total = 0;
        foreach (var t in totals)
        {
            total += Faulhaber.InverseSum(1, t);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Inverse2")]
    public long Inverse2ByHand()
    {
        long total = 0;
        foreach (var t in totals)
        {
            total += ByHand.Inverse2(t);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Inverse2")]
    public long Inverse2()
    {
        long total = 0;
        foreach (var t in totals)
        {
            total += Faulhaber.InverseSum(2, t);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("SmallBig")]
    public BigInteger SmallBigByHand()
    {
        BigInteger total = 0;
        foreach (var x in small)
        {
            total = ByHand.Sum2(x);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("SmallBig")]
    public BigInteger SmallBig()
    {
        BigInteger total = 0;
        foreach (var x in small)
        {
            total = Faulhaber.Sum2(x);
        }

        return total;
    }
}
