namespace PowerSumGen.Benchmarks;

/// <summary>Sums on BigInteger at x of many digits, on both sides of the length where the method changes.</summary>
public class LongArgumentBenchmarks
{
    private BigInteger x;
    private BigInteger[] coefficients;
    private BigInteger denominator;

    public static IEnumerable<(int N, int Digits)> Cases => [(1, 10_000), (5, 10_000), (20, 10_000), (100, 10_000), (20, 300), (20, 400), (1000, 1), (1000, 100)];

    [ParamsSource(nameof(Cases))]
    public (int N, int Digits) Case { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        x = Inputs.Between(1, 9, Case.Digits).Aggregate(BigInteger.Zero, (number, digit) => (number * 10) + digit);
        (coefficients, denominator) = (Faulhaber.Coefficients(Case.N), Faulhaber.Denominator(Case.N));
        Inputs.CheckAgree(Sum(), Horner());
    }

    [Benchmark(Baseline = true)]
    public BigInteger Horner() => ByHand.Horner(coefficients, denominator, x);

    [Benchmark]
    public BigInteger Sum() => Faulhaber.Sum(Case.N, x);
}
