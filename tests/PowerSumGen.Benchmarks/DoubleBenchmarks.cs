namespace PowerSumGen.Benchmarks;

/// <summary>Plain Horner is not correctly rounded, so here the two sides give different last digits.</summary>
public class DoubleBenchmarks
{
    private readonly double[] sums = new double[Inputs.Count];
    private readonly int exponent = 5;
    private double[] xs;

    [Params(true, false)]
    public bool Whole { get; set; }

    [GlobalSetup]
    public void Prepare() => xs = [.. Inputs.Between(1, 1_300_000).Select(x => Whole ? x : x / 1009.0)];

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    public void HornerEach()
    {
        Span<double> destination = sums;
        ReadOnlySpan<double> source = xs;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = ByHand.Sum5(source[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void Sum5Each()
    {
        Span<double> destination = sums;
        ReadOnlySpan<double> source = xs;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = Faulhaber.Sum5(source[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void VariableNEach()
    {
        Span<double> destination = sums;
        ReadOnlySpan<double> source = xs;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = Faulhaber.Sum(exponent, source[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void SpanForm() => Faulhaber.Sum(5, xs, sums);
}
