namespace PowerSumGen.Runtime.Tests;

public class StrongPrimeTests
{
    [Theory]
    [InlineData(0, 100_000)]
    [InlineData(int.MaxValue - 2000, 2001)]
    public void It_agrees_with_trial_division(int first, int count) =>
        Assert.DoesNotContain(Enumerable.Range(first, count), n => StrongPrimeTest.Passes((uint)n) != Primes.IsPrime(n));

    // Each passes the test for the witness 2, and the last passes for 7 too.
    [Theory]
    [InlineData(23u * 89)]
    [InlineData(2251u * 11251)]
    [InlineData(151u * 751 * 28351)]
    public void It_sees_through_strong_pseudoprimes(uint composite) => Assert.False(StrongPrimeTest.Passes(composite));
}
