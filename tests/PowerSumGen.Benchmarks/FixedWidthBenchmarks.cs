namespace PowerSumGen.Benchmarks;

/// <summary>Each x is one for which the textbook form does not overflow.</summary>
public class FixedWidthBenchmarks
{
    private readonly long[] forSum2 = Inputs.Between(1, 1_664_510);
    private readonly long[] forSum5 = Inputs.Between(1, 1289);
    private readonly long[] forSum10 = Inputs.Between(1, 44);
    private readonly Int128[] wide = [.. Inputs.Between(1, 2_000_000).Select(x => (Int128)x)];

    [GlobalSetup]
    public void Check()
    {
        Inputs.CheckAgree(Sum2(), Sum2ByHand());
        Inputs.CheckAgree(Sum5(), Sum5ByHand());
        Inputs.CheckAgree(Sum5(), Sum5ByLoop());
        Inputs.CheckAgree(Sum10(), Sum10ByHand());
        Inputs.CheckAgree(Sum5Int128(), Sum5Int128ByHand());
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum2")]
    public long Sum2ByHand()
    {
        long total = 0;
        foreach (var x in forSum2)
        {
            total += ByHand.Sum2(x);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum2")]
    public long Sum2()
    {
        long total = 0;
        foreach (var x in forSum2)
        {
            total += Faulhaber.Sum2(x);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum5")]
    public long Sum5ByHand()
    {
        long total = 0;
        foreach (var x in forSum5)
        {
            total += ByHand.Sum5(x);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum5")]
    public long Sum5()
    {
        long total = 0;
        foreach (var x in forSum5)
        {
            total += Faulhaber.Sum5(x);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum5")]
    public long Sum5ByLoop()
    {
        long total = 0;
        foreach (var x in forSum5)
        {
            total += ByHand.Loop5(x);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum5")]
    public double Sum5ByMathNet()
    {
        double total = 0;
        foreach (var x in forSum5)
        {
            total += MathNet.Numerics.SpecialFunctions.GeneralHarmonic((int)x, -5);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum10")]
    public long Sum10ByHand()
    {
        long total = 0;
        foreach (var x in forSum10)
        {
            total += ByHand.Sum10(x);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum10")]
    public long Sum10()
    {
        long total = 0;
        foreach (var x in forSum10)
        {
            total += Faulhaber.Sum10(x);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Int128")]
    public Int128 Sum5Int128ByHand()
    {
        Int128 total = 0;
        foreach (var x in wide)
        {
            total ^= ByHand.Sum5(x);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Int128")]
    public Int128 Sum5Int128()
    {
        Int128 total = 0;
        foreach (var x in wide)
        {
            total ^= Faulhaber.Sum5(x);
        }

        return total;
    }
}
