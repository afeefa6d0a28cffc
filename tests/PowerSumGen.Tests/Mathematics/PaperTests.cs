using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Runtime;
using static PowerSumGen.Runtime.DenominatorFormulas;

namespace PowerSumGen.Tests.Mathematics;

/// <summary>The values that Kellner and Sondow list in "Power-Sum Denominators".</summary>
public class PaperTests
{
    [Fact]
    public void Power_sum_denominators() =>
        Assert.Equal([1, 2, 6, 4, 30, 12, 42, 24, 90, 20, 66, 24, 2730, 420, 90, 48, 510], Enumerable.Range(0, 17).Select(Denominator));

    [Fact]
    public void Quotients() =>
        Assert.Equal([1, 1, 2, 1, 6, 2, 6, 3, 10, 2, 6, 2, 210, 30, 6, 3, 30, 10, 210, 42, 330], Enumerable.Range(0, 21).Select(Quotient));

    [Fact]
    public void Polynomial_denominators() =>
        Assert.Equal([2, 6, 2, 30, 6, 42, 6, 30, 10, 66, 6, 2730, 210, 30, 6, 510, 30, 3990, 210], Enumerable.Range(1, 19).Select(BernoulliPolynomialDenominator));

    [Fact]
    public void Bernoulli_numbers()
    {
        var bernoulli = new BernoulliNumbers(12, CancellationToken.None);
        Assert.Equal([1, -1, 1, 0, -1, 0, 1, 0, -1, 0, 5, 0, -691], Enumerable.Range(0, 13).Select(bernoulli.Numerator));
        Assert.Equal([1, 2, 6, 1, 30, 1, 42, 1, 30, 1, 66, 1, 2730], Enumerable.Range(0, 13).Select(bernoulli.Denominator));
    }

    [Theory]
    [InlineData(19, 7, new long[] { 2, 4, 4, 8 }, new[] { 2, 3, 7 }, 42, 840)]
    [InlineData(20, 11, new long[] { 3, 3, 5, 3, 11 }, new[] { 2, 3, 5, 11 }, 330, 6930)]
    public void The_worked_example(int n, int bound, long[] digitSums, int[] primes, int quotient, int denominator)
    {
        Assert.Equal(bound, DigitSums.PrimeBound(n));
        Assert.Equal(digitSums, Enumerable.Range(0, bound + 1).Where(Primes.IsPrime).Select(p => DigitSums.DigitSum(n + 1, p)));
        Assert.Equal(primes, DigitSums.QuotientPrimes(n));
        Assert.Equal((quotient, denominator), (Quotient(n), Denominator(n)));
    }
}
