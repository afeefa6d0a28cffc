using PowerSumGen.PortableTable;

namespace PowerSumGen.Consumer.Tests;

public class TableTests
{
    [Fact]
    public void Tables_agree_with_the_oracle()
    {
        foreach (int n in Enumerable.Range(0, 131).Concat([258, 260, 261, 1000]))
        {
            ExactPolynomial sum = Oracle.SumPolynomial(n), polynomial = Oracle.BernoulliPolynomial(n);
            Rational number = Oracle.BernoulliNumber(n);
            Assert.Equal(sum.Coefficients, Large.Coefficients(n));
            Assert.Equal(sum.Denominator, Large.Denominator(n));
            Assert.Equal(sum.Denominator, Large.Quotient(n) * (n + 1));
            Assert.Equal(polynomial.Coefficients, Large.BernoulliPolynomialCoefficients(n));
            Assert.Equal(polynomial.Denominator, Large.BernoulliPolynomialDenominator(n));
            Assert.Equal(number, new Rational(Large.BernoulliNumerator(n), Large.BernoulliDenominator(n)));
        }
    }

    [Fact]
    public void The_portable_table_agrees_with_the_oracle()
    {
        for (int n = 0; n <= Portable.MaxN; n++)
        {
            Assert.Equal(Oracle.SumPolynomial(n).Coefficients, Portable.Coefficients(n));
            Assert.Equal(Oracle.BernoulliPolynomial(n).Coefficients, Portable.BernoulliPolynomialCoefficients(n));
            Assert.Equal(Oracle.BernoulliNumber(n).ToDouble(), Portable.BernoulliNumber(n));
        }
    }

    [Fact]
    public void Bernoulli_numbers_are_correctly_rounded()
    {
        Assert.Equal((-174611, 330), (Faulhaber.BernoulliNumerator(20), Faulhaber.BernoulliDenominator(20)));
        Assert.True(double.IsFinite(Large.BernoulliNumber(258)));
        Assert.Equal(double.NegativeInfinity, Large.BernoulliNumber(260));
        double[] expected = [.. Enumerable.Range(0, 1001).Select(n => new Rational(Large.BernoulliNumerator(n), Large.BernoulliDenominator(n)).ToDouble())];
        Assert.Equal(expected, Large.BernoulliNumbers.ToArray());
        Assert.Equal(expected, Enumerable.Range(0, 1001).Select(Large.BernoulliNumber));
    }

    [Fact]
    public void A_span_stops_before_its_first_entry_that_does_not_fit()
    {
        AssertSpan(Huge.Denominators, 359, Huge.Denominator);
        AssertSpan(Huge.Quotients, 419, Huge.Quotient);
        AssertSpan(Huge.BernoulliDenominators, 539, Huge.BernoulliDenominator);
        AssertSpan(Huge.BernoulliPolynomialDenominators, 419, Huge.BernoulliPolynomialDenominator);
        AssertSpan(Large.BernoulliNumerators, 35, Large.BernoulliNumerator);
        Assert.Equal(21, Faulhaber.Denominators.Length);
        Assert.Equal(6930, Faulhaber.Denominators[20]);
    }

    [Fact]
    public void Denominators_to_10000_follow_their_definitions()
    {
        int[] primes = [.. Enumerable.Range(2, 10_000).Where(p => Enumerable.Range(2, (int)Math.Sqrt(p) - 1).All(d => p % d != 0))];
        static int Digits(int value, int radix) => value == 0 ? 0 : (value % radix) + Digits(value / radix, radix);
        static BigInteger Product(IEnumerable<int> factors) => factors.Aggregate(BigInteger.One, (product, p) => product * p);

        for (int n = 2; n <= Huge.MaxN; n++)
        {
            int[] ofQuotient = [.. primes.Where(p => Digits(n + 1, p) >= p)];
            int[] ofNumber = [.. primes.Where(p => n % 2 == 0 && n % (p - 1) == 0)];
            Assert.Equal(ofQuotient, Huge.QuotientPrimes(n));
            Assert.Equal(Product(ofQuotient), Huge.Quotient(n));
            Assert.Equal(Product(ofQuotient) * (n + 1), Huge.Denominator(n));
            Assert.Equal(Product(ofNumber), Huge.BernoulliDenominator(n));
            Assert.Equal(Product(Huge.QuotientPrimes(n - 1).Union(ofNumber)), Huge.BernoulliPolynomialDenominator(n));
            Assert.Equal((int)Math.Floor((n + 2) / (n % 2 == 0 ? 2.0 : 3.0)), Huge.PrimeBound(n));
        }
    }

    [Theory]
    [InlineData(0, 2, 0)]
    [InlineData(1631, 10, 11)]
    [InlineData(long.MaxValue, 2, 63)]
    [InlineData(long.MaxValue, int.MaxValue, 7)]
    public void Digit_sums(long value, int radix, long sum) => Assert.Equal(sum, Faulhaber.DigitSum(value, radix));

    [Theory]
    [InlineData(5)]
    [InlineData(120)]
    public void A_returned_array_is_the_callers_own(int n)
    {
        Array.Clear(Large.Coefficients(n));
        Array.Clear(Large.BernoulliPolynomialCoefficients(n));
        Array.Clear(Large.QuotientPrimes(n));
        Assert.Equal(Oracle.SumPolynomial(n).Coefficients, Large.Coefficients(n));
        Assert.Equal(Oracle.BernoulliPolynomial(n).Coefficients, Large.BernoulliPolynomialCoefficients(n));
        Assert.Equal(2, Large.QuotientPrimes(n)[0]);
    }

    [Fact]
    public async Task Concurrent_first_calls_all_get_the_right_rows()
    {
        const int Threads = 6;
        using var together = new Barrier(Threads);
        List<(BigInteger[], double)> ReadRows() => [.. Enumerable.Range(101, 30).Select(n =>
        {
            Assert.True(together.SignalAndWait(TimeSpan.FromMinutes(1)));
            return (Untouched.Coefficients(n), Untouched.BernoulliPolynomial(n, 11.3));
        })];

        var results = await Task.WhenAll(Enumerable.Range(0, Threads).Select(_ => Task.Factory.StartNew(ReadRows, TaskCreationOptions.LongRunning)));

        Assert.All(results, rows => Assert.All(rows, (row, i) =>
        {
            Assert.Equal(Oracle.SumPolynomial(101 + i).Coefficients, row.Item1);
            Assert.Equal(Oracle.BernoulliPolynomial(101 + i).At(11.3), row.Item2);
        }));
    }

    private static void AssertSpan(ReadOnlySpan<long> span, int last, Func<int, BigInteger> exact)
    {
        Assert.Equal(Enumerable.Range(0, last + 1).Select(n => (long)exact(n)), span.ToArray());
        Assert.True(BigInteger.Abs(exact(last + 1)) > long.MaxValue);
    }
}
