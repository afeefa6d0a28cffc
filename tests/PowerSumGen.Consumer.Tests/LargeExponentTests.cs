namespace PowerSumGen.Consumer.Tests;

/// <summary>Exponents that no table can hold, by routes that need no polynomial.</summary>
public class LargeExponentTests
{
    private const long Prime = 1_000_000_007;

    [Theory]
    [InlineData(10_001)]
    [InlineData(720_720)]
    [InlineData(2_999_999)]
    public void Denominators_follow_the_papers_definition_over_all_primes(int n)
    {
        int[] primes = PrimesUpTo(n + 1);
        int[] ofQuotient = [.. primes.Where(p => DigitSum(n + 1, p) >= p)];
        int[] ofNumber = [.. primes.Where(p => n % 2 == 0 && n % (p - 1) == 0)];

        Assert.Equal(ofQuotient, Endless.QuotientPrimes(n));
        Assert.Equal((n + 1) * Product(ofQuotient), Endless.Denominator(n));
        Assert.Equal(Product(ofNumber), Endless.BernoulliDenominator(n));
        Assert.Equal(Product(primes.Where(p => DigitSum(n, p) >= p).Union(ofNumber)), Endless.BernoulliPolynomialDenominator(n));
    }

    [Theory]
    [InlineData(int.MaxValue, 715_827_883)]
    [InlineData(int.MaxValue - 1, 1 << 30)]
    [InlineData(int.MaxValue - 2, 715_827_882)]
    public void Nothing_wraps_at_the_end_of_int(int n, int bound)
    {
        // Above 46,341 a base leaves two digits, a and b, and a + b reaches p only if p = (n + 1) / (a + 1) + 1.
        int[] small = PrimesUpTo(46_341);
        var large = Enumerable.Range(1, 46_341).Select(a => (int)((n + 1L) / (a + 1)) + 1).Where(p => p > 46_341 && small.All(q => p % q != 0));
        int[] expected = [.. small.Union(large).Where(p => DigitSum(n + 1L, p) >= p).Order()];

        Assert.Equal(expected, Endless.QuotientPrimes(n));
        Assert.Equal(((n + 1L) * Product(expected), bound), (Endless.Denominator(n), Endless.PrimeBound(n)));
    }

    [Fact]
    public void The_largest_prime_of_int_divides_its_Bernoulli_denominator() =>
        Assert.Equal(0, Endless.BernoulliDenominator(int.MaxValue - 1) % int.MaxValue);

    [Fact]
    public void Polynomials_past_the_largest_table_agree_with_direct_sums()
    {
        const int N = 2046;
        BigInteger sum = Oracle.Loop(N, 1, 300), denominator = Endless.Denominator(N);
        BigInteger At(BigInteger[] coefficients, int x) => coefficients.Reverse().Aggregate((value, next) => (value * x) + next);

        Assert.Equal((sum, -sum), (Endless.Sum(N, new BigInteger(300)), Endless.Sum(N, new BigInteger(-301))));
        Assert.Equal(sum * denominator, At(Endless.Coefficients(N), 300));
        Assert.Equal((300, 299), (Endless.InverseSum(N, sum), Endless.InverseSum(N, sum - 1)));

        // B_n(x + 1) - B_n(x) = n x^(n-1), and an odd B_n(x) is 0 at 1/2.
        BigInteger[] bernoulli = Endless.BernoulliPolynomialCoefficients(N);
        Assert.Equal(N * BigInteger.Pow(7, N - 1) * Endless.BernoulliPolynomialDenominator(N), At(bernoulli, 8) - At(bernoulli, 7));
        Assert.Equal((0, 0), (Endless.BernoulliPolynomial(N + 1, 0.5), Endless.Sum(N, -0.5)));
    }

    // The first call adds up its terms, the next ones build and use the row, and Coefficients then reads that.
    [Fact]
    public void Both_routes_of_a_sum_give_the_same()
    {
        const int N = 777;
        BigInteger far = BigInteger.Pow(10, 18), wide = BigInteger.Pow(-7, 91);
        Assert.All(Enumerable.Range(0, 30), _ =>
        {
            Assert.Equal(Oracle.Loop(N, 1, 150), Endless.Sum(N, new BigInteger(-151)));
            Assert.Equal(Oracle.Loop(N, -far - 4, -far), Endless.SumRange(N, -far - 4, -far));
            Assert.Equal(Oracle.Loop(N, far + 1, far + 2), Endless.SumRange(N, -far, far + 2));
        });
        Assert.Equal(Large.Coefficients(N), Endless.Coefficients(N));
        Assert.Equal(BigInteger.Pow(wide, N), Endless.Sum(N, wide) - Endless.Sum(N, wide - 1));
    }

    [Fact]
    public void First_calls_from_many_threads_agree() => Assert.Equal("8 threads agree", Program.RunApart(Program.Threads));

    [Fact]
    public void Easy_calls_need_no_Bernoulli_number() => Assert.Equal("0 kept", Program.RunApart(Program.EasyCalls));

    /// <summary>For a process in which nothing has been computed yet. Returns how many threads got every value right.</summary>
    internal static int RaceFirstCalls()
    {
        const int Count = 8;
        using var start = new Barrier(Count);
        bool IsRight(int n) => Endless.BernoulliNumerator(n) == Large.BernoulliNumerator(n)
            && Endless.Sum(n, new BigInteger(100)) == Oracle.Loop(n, 1, 100)
            && Endless.SumMod(n, long.MaxValue, Prime) == Large.Sum(n, new BigInteger(long.MaxValue)) % Prime;

        var threads = Enumerable.Range(0, Count).Select(thread => Task.Factory.StartNew(
            () => start.SignalAndWait(Timeout.Infinite) && Enumerable.Range(0, 12).All(step => IsRight(600 - (((thread * 5) + step) % 12 * 31))),
            TaskCreationOptions.LongRunning));
        return Task.WhenAll(threads.ToArray()).Result.Count(isRight => isRight);
    }

    /// <summary>For such a process too. Returns how many numerators the calls have left behind.</summary>
    internal static int MakeEasyCalls()
    {
        Assert.False(Endless.TrySum(10_000, long.MaxValue, out _) || Endless.TrySum(10_000, (Int128)2, out _));
        Assert.Equal((1, -1, 0), (Endless.Sum(10_000, 1L), Endless.Sum(10_000, -2L), Endless.SumRange(9999, -long.MaxValue, long.MaxValue)));
        Assert.Equal((1, Oracle.Loop(10_000, 1, 20)), (Endless.InverseSum(10_000, long.MaxValue), Endless.Sum(10_000, new BigInteger(20))));
        Assert.Equal(Oracle.Loop(10_000, Prime, Prime + 2), Endless.SumRange(10_000, new BigInteger(Prime), Prime + 2));
        Assert.Equal([double.NegativeInfinity, 0, double.NegativeInfinity], [Endless.BernoulliNumber(260), Endless.BernoulliNumber(9999), Endless.Sum(10_000, -900.0)]);

        Assert.Equal(double.PositiveInfinity, Endless.BernoulliPolynomial(9998, 0.0));

        Type kept = typeof(Endless).Assembly.GetTypes().Single(type => type.Name == "KeptNumerators");
        object cache = kept.GetProperty("Cache").GetValue(null);
        return Enumerable.Range(0, 5001).Count(half => (bool)cache.GetType().GetMethod("Has").Invoke(cache, [2 * half]));
    }

    private static long DigitSum(long value, int p) => value == 0 ? 0 : (value % p) + DigitSum(value / p, p);

    private static BigInteger Product(IEnumerable<int> factors) => factors.Aggregate(BigInteger.One, (product, p) => product * p);

    private static int[] PrimesUpTo(int last)
    {
        var isComposite = new bool[last + 1];
        for (int p = 2; p * p <= last; p++)
        {
            for (int multiple = p * p; multiple <= last; multiple += p)
            {
                isComposite[multiple] = true;
            }
        }

        return [.. Enumerable.Range(2, last - 1).Where(p => !isComposite[p])];
    }
}
