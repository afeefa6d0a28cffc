using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Tests.Mathematics;

/// <summary>Bernoulli numbers from the zeta function, against routes that round nothing.</summary>
public class BernoulliDescentTests
{
    private const int Last = 1500;

    private static readonly BigInteger[] Tangents = TangentNumbers(Last / 2);

    [Fact]
    public void One_descent_agrees_with_the_tangent_numbers()
    {
        var bernoulli = new BernoulliNumbers(Last, CancellationToken.None);
        Assert.All(Evens(Last), n => Assert.Equal(ByTangents(n), bernoulli.Numerator(n)));
    }

    [Fact]
    public void A_number_on_its_own_agrees_with_the_tangent_numbers() =>
        Assert.All([.. Evens(400), 720, 1260, Last], n => Assert.Equal(
            (ByTangents(n), ByTangents(n)), (EulerProduct.Numerator(n), new BernoulliDescent(n, n).Numerator())));

    // B_n plus 1/p for each prime of its denominator is an integer, so an error of less than the denominator would show.
    [Theory]
    [InlineData(5040)]
    [FullRunData(7560)]
    [FullRunData(10_000)]
    public void Large_numbers_keep_von_Staudts_congruence(int highest)
    {
        var descent = new BernoulliDescent(highest, highest - 20);
        for (int n = highest; n > highest - 20; n -= 2, descent.StepDown())
        {
            int[] primes = [.. Enumerable.Range(2, n).Where(p => n % (p - 1) == 0 && Primes.IsPrime(p))];
            BigInteger denominator = primes.Aggregate(BigInteger.One, (product, p) => product * p);
            Assert.Equal(0, primes.Aggregate(descent.Numerator(), (sum, p) => sum + (denominator / p)) % denominator);
        }
    }

    [Fact]
    public void The_terms_that_are_left_out_are_worth_under_an_eighth()
    {
        double logScale = 1;
        Assert.All(Evens(Reach.OfPolynomials), n =>
        {
            logScale += Math.Log2(n * (n - 1) / (4 * Math.PI * Math.PI));

            // The odd k from the first that is left out, by an integral, and then all their doublings.
            int first = (2 * ZetaTerms.CountFor(n)) + 1;
            double logTail = (-n * Math.Log2(first)) + Math.Log2((1 + (first / (2.0 * (n - 1)))) * 4 / 3);
            Assert.InRange(logScale + logTail + BigInteger.Log(DenominatorFormulas.BernoulliDenominator(n), 2), double.MinValue, -3);
        });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(46)]
    [InlineData(5000)]
    public void Pi_agrees_with_Machins_formula(int bits)
    {
        int working = bits + 40;
        BigInteger Arctangent(int inverse)
        {
            BigInteger sum = 0, power = (BigInteger.One << working) / inverse;
            for (int k = 1; !power.IsZero; k += 2, power /= -inverse * inverse)
            {
                sum += power / k;
            }

            return sum;
        }

        BigInteger pi = (16 * Arctangent(5)) - (4 * Arctangent(239));
        Assert.InRange(Pi.Squared(bits, LongProducts.ForWork(0)) - ((pi * pi) >> ((2 * working) - bits)), -1, 1);
    }

    private static IEnumerable<int> Evens(int last) => Enumerable.Range(1, last / 2).Select(half => 2 * half);

    // B_2k = (-1)^(k-1) 2k T_k / (4^k (4^k - 1)).
    private static BigInteger ByTangents(int n) =>
        new Rational((n % 4 == 0 ? -n : n) * Tangents[(n / 2) - 1], ((BigInteger.One << n) - 1) << n).Reduced().Numerator;

    // T_1 to T_count, the odd derivatives of tan at 0.
    private static BigInteger[] TangentNumbers(int count)
    {
        var tangents = new BigInteger[count];
        for (int k = 0; k < count; k++)
        {
            tangents[k] = k == 0 ? 1 : k * tangents[k - 1];
        }

        for (int k = 1; k < count; k++)
        {
            for (int j = k; j < count; j++)
            {
                tangents[j] = ((j - k) * tangents[j - 1]) + ((j - k + 2) * tangents[j]);
            }
        }

        return tangents;
    }
}
