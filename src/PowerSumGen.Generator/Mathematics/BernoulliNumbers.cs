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

    // The constructor has worked them all out.
    public void Prepare(int n)
    {
    }

    public BigInteger Numerator(int n) => numerators[n];

    public BigInteger Denominator(int n) => denominators[n];

    public BigInteger Quotient(int n) => DenominatorFormulas.Quotient(n);

    public BigInteger PolynomialDenominator(int n) => DenominatorFormulas.BernoulliPolynomialDenominator(n);
}
