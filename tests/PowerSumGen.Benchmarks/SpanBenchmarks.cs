namespace PowerSumGen.Benchmarks;

public class SpanBenchmarks
{
    private readonly long[] xs = Inputs.Between(1, 1289);
    private readonly long[] sums = new long[Inputs.Count];
    private readonly int exponent = 5;

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    public void ByHandEach()
    {
        Span<long> destination = sums;
        ReadOnlySpan<long> source = xs;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = ByHand.Sum5(source[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void Sum5Each()
    {
        Span<long> destination = sums;
        ReadOnlySpan<long> source = xs;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = Faulhaber.Sum5(source[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void VariableNEach()
    {
        Span<long> destination = sums;
        ReadOnlySpan<long> source = xs;
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = Faulhaber.Sum(exponent, source[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void SpanForm() => Faulhaber.Sum(5, xs, sums);
}
