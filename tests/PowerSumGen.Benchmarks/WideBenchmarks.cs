namespace PowerSumGen.Benchmarks;

/// <summary>Sums on BigInteger at x near 1e18.</summary>
public class WideBenchmarks
{
    private const int Count = 64;

    private readonly BigInteger[] xs = [.. Inputs.Near1e18(Count).Select(x => (BigInteger)x)];
    private BigInteger[] coefficients;
    private BigInteger denominator;
    private FlintPolynomial flint;

    [Params(5, 20, 100, 1000)]
    public int N { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        (coefficients, denominator) = (Faulhaber.Coefficients(N), Faulhaber.Denominator(N));
        Inputs.CheckAgree(Sum(), Horner());
        if (FlintPolynomial.IsAvailable)
        {
            flint = new FlintPolynomial(coefficients, denominator, xs);
            Flint();
            Inputs.CheckAgree(Sum(), flint.LastResult);
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public BigInteger Horner()
    {
        BigInteger last = 0;
        foreach (BigInteger x in xs)
        {
            last = ByHand.Horner(coefficients, denominator, x);
        }

        return last;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public BigInteger Sum()
    {
        BigInteger last = 0;
        foreach (BigInteger x in xs)
        {
            last = Faulhaber.Sum(N, x);
        }

        return last;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void Flint() => flint.EvaluateAll();
}
