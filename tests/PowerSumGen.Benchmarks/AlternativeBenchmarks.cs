namespace PowerSumGen.Benchmarks;

/// <summary>What people use when they have no formula.</summary>
public class AlternativeBenchmarks
{
    private readonly long[] xs = Inputs.Between(1, 1289);

    [GlobalSetup]
    public void Check() => Inputs.CheckAgree(Sum5(), Loop());

    [Benchmark(Baseline = true)]
    public long Sum5()
    {
        long total = 0;
        foreach (long x in xs)
        {
            total += Faulhaber.Sum5(x);
        }

        return total;
    }

    [Benchmark]
    public long Loop() => xs.Aggregate(0L, (total, x) => total + ByHand.Loop5(x));

    [Benchmark]
    public double GeneralHarmonic() => xs.Sum(x => MathNet.Numerics.SpecialFunctions.GeneralHarmonic((int)x, -5));
}
