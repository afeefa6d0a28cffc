using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Runtime;
using static PowerSumGen.Runtime.DenominatorFormulas;

namespace PowerSumGen.Tests.Mathematics;

/// <summary>Each statement of the paper, with one side from the generator and the other by a route it does not take.</summary>
public class TheoremTests
{
    private const int Last = 160;

    private static readonly int[] Exponents = [.. Enumerable.Range(0, Last + 1)];
    private static readonly int[] AllPrimes = [.. Enumerable.Range(2, 10_100).Where(p => Enumerable.Range(2, p - 2).All(divisor => p % divisor != 0))];
    private static readonly BernoulliNumbers Bernoulli = new(Last, CancellationToken.None);

    [Fact]
    public void The_denominator_is_the_lcm_of_the_coefficients_denominators() =>
        Assert.All(Exponents, n => Assert.Equal(Oracle.SumPolynomial(n).Denominator, Denominator(n)));

    [Fact]
    public void Theorem_1_the_quotient_is_squarefree_bounded_and_odd_only_below_a_power_of_two() => Assert.All(Exponents, n =>
    {
        var (quotient, rest) = BigInteger.DivRem(Oracle.SumPolynomial(n).Denominator, n + 1);
        Assert.Equal((quotient, 0), (Quotient(n), rest));
        Assert.Equal(quotient, Product(p => p <= DigitSums.PrimeBound(n) && quotient % p == 0));
        Assert.Equal(int.IsPow2(n + 1), !Quotient(n).IsEven);
        Assert.Equal(n >= 1, Denominator(n).IsEven);
    });

    [Fact]
    public void Theorem_2_trying_every_prime_finds_no_more_than_the_shortcut_does()
    {
        static int DigitSum(int value, int p) => value == 0 ? 0 : (value % p) + DigitSum(value / p, p);

        Assert.All(Enumerable.Range(0, 10_001), n => Assert.Equal(AllPrimes.Where(p => DigitSum(n + 1, p) >= p).ToArray(), DigitSums.QuotientPrimes(n)));
    }

    [Fact]
    public void Theorem_2_the_bound_is_sharp() => Assert.All(AllPrimes[1..400], p =>
        Assert.All([(2 * p) - 2, (3 * p) - 2], n => Assert.Equal((p, p), (DigitSums.PrimeBound(n), DigitSums.QuotientPrimes(n)[^1]))));

    [Fact]
    public void Theorem_3_the_exponents_give_the_quotient() => Assert.All(Exponents, n =>
    {
        bool Divides(int p) => p == 2
            ? !int.IsPow2(n + 1)
            : (n + 2) % p == 0 || Enumerable.Range(2, Math.Max(0, (n / (p - 1)) - 2)).Any(j => Binomial(n + 1, j * (p - 1)) % p != 0);

        Assert.Equal(Product(p => p * (n % 2 == 0 ? 2 : 3) <= n + 2 && Divides(p)), Quotient(n));
    });

    [Fact]
    public void Theorem_4_the_polynomial_denominator_is_even_squarefree_and_a_multiple_of_the_numbers() => Assert.All(Exponents[1..], n =>
    {
        BigInteger denominator = BernoulliPolynomialDenominator(n);
        Assert.Equal(Oracle.BernoulliPolynomial(n).Denominator, denominator);
        Assert.Equal(Product(p => denominator % p == 0), denominator);
        Assert.Equal((0, 0), (denominator % 2, denominator % Oracle.BernoulliNumber(n).Denominator));
    });

    [Fact]
    public void Lemma_1_the_coefficients_are_coprime_and_add_up_to_the_denominator() => Assert.All(Exponents, n =>
    {
        BigInteger[] coefficients = [.. BernoulliFormula.Sum(Bernoulli, n).Terms().Select(term => term.Coefficient)];
        Assert.Equal((1, Denominator(n)), (coefficients.Aggregate(BigInteger.GreatestCommonDivisor), coefficients.Aggregate(BigInteger.Add)));
    });

    [Fact]
    public void Lemma_3_the_sets_of_primes_unite_to_the_quotient() => Assert.All(Exponents, n =>
    {
        bool IsInSet(int p, int m, int k) => k == 1 ? p == 2 && m % 2 != 0 : k % 2 == 0 && k % (p - 1) == 0 && Binomial(m, k) % p != 0;

        Assert.Equal(Product(p => Enumerable.Range(1, n).Any(k => IsInSet(p, n + 1, k))), Quotient(n));
    });

    [Fact]
    public void Von_Staudt_and_Clausen_and_the_zeta_function_give_lowest_terms() =>
        Assert.All(Exponents, n => Assert.Equal(Oracle.BernoulliNumber(n), new Rational(Bernoulli.Numerator(n), Bernoulli.Denominator(n))));

    [Theory]
    [InlineData(1, 2)]
    [InlineData(-5, 3)]
    [InlineData(22, 35)]
    public void Almkvist_and_Meurman_the_polynomial_less_its_constant_is_whole_at_h_over_k(int h, int k) => Assert.All(Exponents[1..], n =>
    {
        var formula = BernoulliFormula.Bernoulli(Bernoulli, n);
        var scaled = formula.Terms().Where(term => term.Power > 0).Select(term => term.Coefficient * BigInteger.Pow(h, term.Power) * BigInteger.Pow(k, n - term.Power));
        Assert.Equal(0, scaled.Aggregate(BigInteger.Add) % formula.Denominator);
    });

    [Fact]
    public void Faulhabers_form_gives_the_sum_over_an_odd_denominator() => Assert.All(Exponents[1..], n =>
    {
        var form = new TriangularForm(Bernoulli, n);
        Assert.All([-9, 0, 1, 12], x => Assert.Equal(Oracle.Sum(n, x), form.Evaluate(x)));
        Assert.Equal(1, form.Denominator * form.InverseOfDenominator(128) % (BigInteger.One << 128));
    });

    private static BigInteger Product(Func<int, bool> isFactor) =>
        AllPrimes.TakeWhile(p => p <= Last + 1).Where(isFactor).Aggregate(BigInteger.One, (product, p) => product * p);

    private static BigInteger Binomial(int m, int k) => Enumerable.Range(1, k).Aggregate(BigInteger.One, (product, i) => product * (m - i + 1) / i);
}
