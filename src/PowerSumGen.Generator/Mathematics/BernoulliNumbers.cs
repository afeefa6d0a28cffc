using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>B_0 to B_maxN in lowest terms, with B_1 = -1/2.</summary>
internal sealed class BernoulliNumbers : IBernoulliSource
{
    private readonly BigInteger[] numerators;
    private readonly BigInteger[] denominators;

    public BernoulliNumbers(int maxN, CancellationToken cancellation)
    {
        numerators = [.. Enumerable.Range(0, maxN + 1).Select(n => (BigInteger)BernoulliDescent.PlainNumerator(n))];
        denominators = [.. Enumerable.Range(0, maxN + 1).Select(DenominatorFormulas.BernoulliDenominator)];
        BernoulliDescent? descent = null;
        for (int n = maxN - (maxN % 2); n >= 2; n -= 2)
        {
            cancellation.ThrowIfCancellationRequested();
            descent?.StepDown();
            descent ??= new BernoulliDescent(highest: n, lowest: 2);
            numerators[n] = descent.Numerator();
        }
    }

    /// <summary>B_2k / (2k)! for k from 1 to count.</summary>
    public static IEnumerable<Fraction> OverFactorials(int count, CancellationToken cancellation)
    {
        var bernoulli = new BernoulliNumbers(2 * count, cancellation);
        BigInteger factorial = 1;
        for (int n = 2; n <= 2 * count; n += 2)
        {
            factorial *= n * (n - 1);
            yield return new Fraction(bernoulli.Numerator(n), bernoulli.Denominator(n) * factorial);
        }
    }

    // The constructor has worked them all out.
    public void Prepare(int n)
    {
    }

    public BigInteger Numerator(int n) => numerators[n];

    public BigInteger Denominator(int n) => denominators[n];

    public BigInteger Quotient(int n) => DenominatorFormulas.Quotient(n);

    public BigInteger PolynomialDenominator(int n) => DenominatorFormulas.BernoulliPolynomialDenominator(n);
}
