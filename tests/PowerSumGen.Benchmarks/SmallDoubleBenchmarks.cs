namespace PowerSumGen.Benchmarks;

/// <summary>The lowest degrees on double. The baselines are not correctly rounded.</summary>
public class SmallDoubleBenchmarks
{
    private readonly double[] results = new double[Inputs.Count];
    private readonly double[] whole = [.. Inputs.Between(1, 4000).Select(x => (double)x)];
    private readonly double[] fractional = [.. Inputs.Between(1, 1_300_000).Select(x => x / 1009.0)];
    private readonly double[] belowOne = [.. Inputs.Between(0, 1_000_002).Select(x => x / 1_000_003.0)];

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Whole")]
    public void WholeByHand()
    {
        Span<double> destination = results;
        ReadOnlySpan<double> source = whole;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = ByHand.Sum2(source[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Whole")]
    public void Whole()
    {
        Span<double> destination = results;
        ReadOnlySpan<double> source = whole;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = Faulhaber.Sum2(source[i]);
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Fractional")]
    public void FractionalByHand()
    {
        Span<double> destination = results;
        ReadOnlySpan<double> source = fractional;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = ByHand.Sum2(source[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Fractional")]
    public void Fractional()
    {
        Span<double> destination = results;
        ReadOnlySpan<double> source = fractional;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = Faulhaber.Sum2(source[i]);
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Bernoulli")]
    public void BernoulliByHand()
    {
        Span<double> destination = results;
        ReadOnlySpan<double> source = belowOne;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = ByHand.Bernoulli4(source[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Bernoulli")]
    public void Bernoulli()
    {
        Span<double> destination = results;
        ReadOnlySpan<double> source = belowOne;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = Faulhaber.BernoulliPolynomial(4, source[i]);
        }
    }
}
