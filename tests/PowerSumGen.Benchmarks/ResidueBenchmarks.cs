namespace PowerSumGen.Benchmarks;

public class ResidueBenchmarks
{
    private const int Count = 256;

    private readonly long[] xs = Inputs.Near1e18(Count);
    private BigInteger[] coefficients;
    private BigInteger denominator;

    [Params(5, 20)]
    public int N { get; set; }

    [Params(1_000_000_007, long.MaxValue - 24)]
    public long Modulus { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        (coefficients, denominator) = (Faulhaber.Coefficients(N), Faulhaber.Denominator(N));
        Inputs.CheckAgree(SumMod(), HornerThenReduce());
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public long HornerThenReduce()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += (long)(ByHand.Horner(coefficients, denominator, x) % Modulus);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public long SumMod()
    {
        long total = 0;
        foreach (var x in xs)
        {
            total += Faulhaber.SumMod(N, x, Modulus);
        }

        return total;
    }
}
