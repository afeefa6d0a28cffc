namespace PowerSumGen.Benchmarks;

/// <summary>1/1^s + ... + 1/n^s, against what other libraries offer for it.</summary>
public class RealPowerBenchmarks
{
    private readonly double s = 1.2;
    private double budget;

    [Params(257, 10_000, 1_000_000)]
    public int Terms { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        budget = Total();
        Inputs.CheckAgree(Inverse(), (long)Terms);
        Inputs.CheckAgree(Total(), GeneralHarmonic());
        if (GslZeta.IsAvailable)
        {
            Inputs.CheckAgree(Total(), Gsl());
        }
    }

    [Benchmark(Baseline = true)]
    public double Total() => Powers.WeightTotal(1, Terms, s);

    [Benchmark]
    public long Inverse() => Powers.WeightReach(1, budget, s);

    [Benchmark]
    public double GeneralHarmonic() => MathNet.Numerics.SpecialFunctions.GeneralHarmonic(Terms, s);

    [Benchmark]
    public double Gsl() => GslZeta.Total(1, Terms, s);
}
