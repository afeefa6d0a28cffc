namespace PowerSumGen.Benchmarks;

/// <summary>Sums modulo a prime, at x near 1e18.</summary>
public class ResidueBenchmarks
{
    private const long Prime = ResiduesByHand.Prime;
    private const long WidePrime = long.MaxValue - 24;

    private readonly long[] xs = Inputs.Near1e18(Inputs.Count);
    private readonly long modulus = Prime;
    private readonly long[] twenty = ResiduesByHand.Coefficients(20, Prime);
    private readonly long[] wideFive = ResiduesByHand.Coefficients(5, WidePrime);
    private readonly long[] wideTwenty = ResiduesByHand.Coefficients(20, WidePrime);

    [GlobalSetup]
    public void Check()
    {
        Inputs.CheckAgree(Sum4(), Sum4ByHand());
        Inputs.CheckAgree(Sum5(), Sum5ByHand());
        Inputs.CheckAgree(Variable(), VariableByHand());
        Inputs.CheckAgree(Sum20(), Sum20ByHand());
        Inputs.CheckAgree(Wide5(), Wide5ByHand());
        Inputs.CheckAgree(Wide20(), Wide20ByHand());
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum4")]
    public long Sum4ByHand()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += ResiduesByHand.Sum4(x);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum4")]
    public long Sum4()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += Faulhaber.SumMod(4, x, Prime);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum5")]
    public long Sum5ByHand()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += ResiduesByHand.Sum5(x, Prime, ResiduesByHand.Twelfth);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum5")]
    public long Sum5()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += Faulhaber.SumMod(5, x, Prime);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Variable")]
    public long VariableByHand()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += ResiduesByHand.Sum5(x, modulus, ResiduesByHand.Twelfth);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Variable")]
    public long Variable()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += Faulhaber.SumMod(5, x, modulus);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum20")]
    public long Sum20ByHand()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += ResiduesByHand.Horner(x, twenty);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Sum20")]
    public long Sum20()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += Faulhaber.SumMod(20, x, Prime);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Wide5")]
    public long Wide5ByHand()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += ResiduesByHand.WideHorner(x, wideFive, WidePrime);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Wide5")]
    public long Wide5()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += Faulhaber.SumMod(5, x, WidePrime);
        }

        return total;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Wide20")]
    public long Wide20ByHand()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += ResiduesByHand.WideHorner(x, wideTwenty, WidePrime);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    [BenchmarkCategory("Wide20")]
    public long Wide20()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += Faulhaber.SumMod(20, x, WidePrime);
        }

        return total;
    }
}
