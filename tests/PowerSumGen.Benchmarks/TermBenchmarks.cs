namespace PowerSumGen.Benchmarks;

/// <summary>[SumOf] and [InverseSumOf], on arguments for which the closed forms by hand do not overflow.</summary>
public class TermBenchmarks
{
    private readonly (long First, long Last)[] ranges = Inputs.Ranges(900_000);
    private readonly (long First, long Last, long A, long B)[] calls = Inputs.RangesWithCoefficients(10_000, 1_000_000);
    private readonly (long First, long Last, long A, long B)[] tiered = Inputs.RangesWithCoefficients(2 * Curves.Tier, 1_000_000);
    private readonly (long First, long Last, double A, double B)[] reals = [.. Inputs.RangesWithCoefficients(10_000, 1_000_000).Select(call => (call.First, call.Last, call.A / 1009.0, call.B / 1009.0))];
    private readonly long[] budgets = Inputs.Between(0, 1L << 50);

    [GlobalSetup]
    public void Check()
    {
        Inputs.CheckAgree(Constant(), ConstantByHand());
        Inputs.CheckAgree(Coefficients(), CoefficientsByHand());
        Inputs.CheckAgree(Tiers(), TiersByHand());
        Inputs.CheckAgree(Inverse(), InverseByHand());
        Inputs.CheckAgree(true, Math.Abs((Real() / RealByHand()) - 1) < 1e-9);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Constant")]
    public long ConstantByHand()
    {
        long total = 0;
        foreach (var (first, last) in ranges)
        {
            total += CurvesByHand.Constant(first, last);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Constant")]
    public long Constant()
    {
        long total = 0;
        foreach (var (first, last) in ranges)
        {
            total += Curves.ConstantTotal(first, last);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Coefficients")]
    public long CoefficientsByHand()
    {
        long total = 0;
        foreach (var (first, last, a, b) in calls)
        {
            total += CurvesByHand.Priced(first, last, a, b);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Coefficients")]
    public long Coefficients()
    {
        long total = 0;
        foreach (var (first, last, a, b) in calls)
        {
            total += Curves.PricedTotal(first, last, a, b);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Tiers")]
    public long TiersByHand()
    {
        long total = 0;
        foreach (var (first, last, a, b) in tiered)
        {
            total += CurvesByHand.Tiered(first, last, a, b);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Tiers")]
    public long Tiers()
    {
        long total = 0;
        foreach (var (first, last, a, b) in tiered)
        {
            total += Curves.TieredTotal(first, last, a, b);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Real")]
    public double RealByHand()
    {
        double total = 0;
        foreach (var (first, last, a, b) in reals)
        {
            total += CurvesByHand.Real(first, last, a, b);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Real")]
    public double Real()
    {
        double total = 0;
        foreach (var (first, last, a, b) in reals)
        {
            total += Curves.RealTotal(first, last, a, b);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Inverse")]
    public long InverseByHand()
    {
        long total = 0;
        foreach (var budget in budgets)
        {
            total += CurvesByHand.Reach(budget);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Inverse")]
    public long Inverse()
    {
        long total = 0;
        foreach (var budget in budgets)
        {
            total += Curves.Reach(1, budget);
        }

        return total;
    }
}
