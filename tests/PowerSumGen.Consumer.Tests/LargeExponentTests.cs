using CsCheck;
using PowerSumGen.PortableTable;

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
    public void Residues_agree_with_whole_periods_of_direct_sums() =>
        Gen.Select(Gen.OneOf(Gen.Int[6, 70], Gen.Int[70, 3000]), Seeded.Integer(90), Gen.Int[1, 3000]).ForAll(1000, sample =>
        {
            var (n, x, modulus) = sample;
            var (periods, rest) = BigInteger.DivRem(x, modulus);
            (periods, rest) = rest < 0 ? (periods - 1, rest + modulus) : (periods, rest);
            BigInteger expected = (((periods * AddUp(n, modulus, modulus)) + AddUp(n, (int)rest, modulus)) % modulus + modulus) % modulus;
            Assert.Equal(expected, Endless.SumMod(n, x, modulus));
        });

    [Fact]
    public void Residues_agree_with_exact_sums_for_moduli_of_many_parts()
    {
        var part = Gen.Select(Seeded.OneOf<BigInteger>(2, 3, 5, 7, 31, 127, 131, Prime, ulong.MaxValue - 58), Gen.Int[0, 3], Gen.Int[1, 30],
            (prime, kind, large) => BigInteger.Pow(prime, kind == 0 && prime < Prime ? large * 3 : kind));
        Gen.Select(Gen.Int[1, 130], Seeded.Integer(200), part.Array[1, 4]).ForAll(1000, sample =>
        {
            var (n, x, parts) = sample;
            BigInteger modulus = parts.Aggregate(BigInteger.Multiply), expected = Oracle.SumMod(n, x, modulus);
            Assert.Equal((expected, expected), (Bare.SumMod(n, x, modulus), PortableEndless.SumMod(n, x, modulus)));
        });
    }

    // Moduli up to 2^31 - 1 have arithmetic of their own, whose margin is smallest there.
    [Theory]
    [InlineData(2_147_483_629)]
    [InlineData(2_147_483_647)]
    [InlineData(2_147_483_659)]
    [InlineData(4_294_967_291)]
    public void Residues_are_right_for_the_primes_around_half_a_word(long prime) =>
        Gen.Select(Gen.Int[6, 130], Seeded.Integer(63)).ForAll(200, sample =>
        {
            var (n, x) = sample;
            BigInteger expected = Oracle.SumMod(n, x, prime);
            Assert.Equal((expected, expected), (Bare.SumMod(n, x, prime), PortableEndless.SumMod(n, x, prime)));
        });

    [Theory]
    [InlineData(20_000, "1000000007")]
    [InlineData(20_001, "18446744073709551615")]
    [InlineData(19_999, "1000000000000000000")]
    [InlineData(20_010, "8013206809231")]
    [InlineData(20_000, "3402823669209384634633746074317682114550000000000000000000000000")]
    public void Residues_agree_with_direct_sums_on_both_sides_of_the_last_point(int n, string modulusText)
    {
        BigInteger modulus = BigInteger.Parse(modulusText, System.Globalization.CultureInfo.InvariantCulture);
        Assert.All([0, 3, n / 2, (n / 2) + 2, n + 50], x => Assert.Equal(AddUp(n, x, modulus), Endless.SumMod(n, x, modulus)));
    }

    [Theory]
    [InlineData(10_000_000, Prime)]
    [InlineData(1_000_001, 999_983L * 999_979 * 999_961)]
    public void Neighbouring_residues_differ_by_one_power(int n, long modulus)
    {
        const long X = 999_999_999_999_999_999;
        long difference = Endless.SumMod(n, X, modulus) - Endless.SumMod(n, X - 1, modulus);
        Assert.Equal(BigInteger.ModPow(X, n, modulus), (difference + modulus) % modulus);
    }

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

        Type kept = typeof(Endless).Assembly.GetTypes().Single(type => type.Name == "KeptNumerators");
        var boxes = (object[])kept.GetField("Boxes", System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Static).GetValue(null);
        return boxes.Count(box => box is not null);
    }

    private static BigInteger AddUp(int n, int last, BigInteger modulus) =>
        Enumerable.Range(1, last).Aggregate(BigInteger.Zero, (sum, k) => sum + BigInteger.ModPow(k, n, modulus)) % modulus;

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
