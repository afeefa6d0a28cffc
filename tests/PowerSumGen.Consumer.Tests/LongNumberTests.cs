using PowerSumGen.PortableTable;

namespace PowerSumGen.Consumer.Tests;

/// <summary>Exact numbers that need long products, against routes that need none.</summary>
public class LongNumberTests
{
    private static readonly long[] LargePrimes = [1_000_000_007, 998_244_353, (1L << 61) - 1];

    public LongNumberTests() => LaneStart.Pass();

    [Theory]
    [InlineData(10_002)]
    [InlineData(27_720)]
    [FullRunData(100_000)]
    public void A_large_numerator_has_the_right_residues(int n) => AssertRight(n, Endless.BernoulliNumerator(n));

    [FullRunFact]
    public void So_it_has_without_the_newer_APIs() => AssertRight(20_000, PortableEndless.BernoulliNumerator(20_000));

    [Fact]
    public void So_has_each_of_a_run() => Assert.All(Enumerable.Range(3000, 70), half => AssertRight(2 * half, Endless.BernoulliNumerator(2 * half)));

    [Fact]
    public void An_odd_number_is_0_up_to_the_limit() => Assert.Equal(0, Endless.BernoulliNumerator(999_999));

    [Fact]
    public void A_sum_of_few_terms_goes_past_the_last_polynomial()
    {
        BigInteger sum = Oracle.Loop(10_001, 1, 100);

        Assert.True(sum == Endless.Sum(10_001, new BigInteger(100)) && sum == Endless.Sum(10_001, new BigInteger(-101)));
        Assert.True(sum == Endless.SumRange(10_001, BigInteger.Zero, 100) && -sum == Endless.SumRange(10_001, new BigInteger(-100), 0));
        Assert.True(Oracle.Loop(10_002, -7, 5) == Endless.SumRange(10_002, new BigInteger(-7), 5));
        Assert.True(BigInteger.Pow(long.MaxValue, 10_001) == Endless.SumRange(10_001, new BigInteger(1 - long.MaxValue), long.MaxValue));
        Assert.All(LargePrimes, p => Assert.Equal(Endless.SumMod(1_000_000, 5, p), Endless.Sum(1_000_000, new BigInteger(5)) % p));
    }

    // By von Staudt and Clausen, B_n plus 1/p for each prime of its denominator is an integer.
    private static void AssertRight(int n, BigInteger numerator)
    {
        int[] primes = [.. Enumerable.Range(2, n).Where(p => n % (p - 1) == 0 && Enumerable.Range(2, p - 2).All(d => p % d != 0))];
        BigInteger denominator = primes.Aggregate(BigInteger.One, (product, p) => product * p);

        Assert.Equal(0, primes.Aggregate(numerator, (sum, p) => sum + (denominator / p)) % denominator);
        Assert.All(LargePrimes, p => Assert.Equal(0, (numerator - (Endless.BernoulliMod(n, p) * denominator)) % p));
    }
}
