namespace PowerSumGen.Runtime.Tests;

public class InfiniteValuesTests
{
    private delegate bool Estimate(int n, double x, out double infinite);

    // Each n modulo 4 has its own shape of wave. At 260 the wave just passes 2^1024, and at 324 its second term does.
    public static TheoryData<int> Exponents => [3, 63, 260, 273, 274, 275, 276, 324];

    [Theory]
    [MemberData(nameof(Exponents))]
    public void A_sum_is_called_infinite_only_where_exact_arithmetic_agrees(int n) =>
        CheckAgainst(Oracle.SumPolynomial(n), InfiniteValues.TryOfSum, n);

    [Theory]
    [MemberData(nameof(Exponents))]
    public void So_is_a_Bernoulli_polynomial(int n) =>
        CheckAgainst(Oracle.BernoulliPolynomial(n), InfiniteValues.TryOfBernoulliPolynomial, n);

    [Theory]
    [InlineData(0.3)]
    [InlineData(-0.25)]
    [InlineData(1e-300)]
    [InlineData(7.5)]
    [InlineData(-40.7)]
    [InlineData(3000.1)]
    public void Ordinary_calls_of_a_high_degree_need_no_polynomial(double x) => Assert.All([9997, 9998, 9999, 10_000], n =>
    {
        Assert.True(InfiniteValues.TryOfSum(n, x, out _));
        Assert.True(InfiniteValues.TryOfBernoulliPolynomial(n, x, out _));
    });

    private static void CheckAgainst(ExactPolynomial exact, Estimate estimate, int n) => Seeded.Repeat(n, random =>
    {
        int settled = 0;
        foreach (double x in Arguments(n, random).SelectMany(size => new[] { size, -size }))
        {
            if (estimate(n, x, out double infinite))
            {
                Assert.Equal((x, exact.At(x)), (x, infinite));
                settled++;
            }
        }

        Assert.True(settled > 0);
    });

    // The zeros of each wave and their neighbours, the x whose powers are as high as the wave, and those whose powers just overflow.
    private static IEnumerable<double> Arguments(int n, Random random)
    {
        double level = n / (2 * Math.PI * Math.E), overflowing = Math.Pow(2, 1024.0 / (n + 1));
        double[] zeros = [0.25, 0.5, 0.75, 1, 2.25, 3.5, Math.Floor(level) + 0.25, Math.Floor(level) + 0.5];
        return
        [
            0, 1e-20, 1e200,
            .. zeros.SelectMany(zero => new[] { Math.BitDecrement(zero), zero, Math.BitIncrement(zero) }),
            .. Enumerable.Range(0, 4).Select(_ => Math.ScaleB(random.NextDouble(), -random.Next(12))),
            .. Enumerable.Range(0, 8).Select(_ => level + (3 * random.NextDouble()) - 1),
            .. Enumerable.Range(0, 4).Select(_ => overflowing * (1 + (random.NextDouble() * 16 / (n + 1)))),
        ];
    }
}
