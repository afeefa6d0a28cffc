using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics.Formulas;

/// <summary>The functions of a formula whose values are fractions. They keep what they have worked out for one table.</summary>
internal sealed class ExactFunctions(WorkBudget budget)
{
    public const int LastBernoulli = 1000;

    private readonly NumeratorCache numerators = new();
    private readonly Dictionary<int, Fraction> bernoulli = [];
    private readonly List<BigInteger> factorials = [1];

    public Fraction Bernoulli(int n) => bernoulli.TryGetValue(n, out Fraction? known)
        ? known
        : bernoulli[n] = new Fraction(numerators.Numerator(n), DenominatorFormulas.BernoulliDenominator(n));

    /// <summary>For an n of at most 0.</summary>
    public Fraction Zeta(int n) => Bernoulli(1 - n) / (n == 0 ? 1 : n - 1);

    public Fraction Factorial(BigInteger n, Place place)
    {
        while (factorials.Count <= n)
        {
            factorials.Add(Checked(factorials[factorials.Count - 1] * factorials.Count, place));
        }

        return factorials[(int)n];
    }

    public Fraction Binomial(BigInteger n, BigInteger j, Place place)
    {
        // Up to the middle each is larger than the last, and the ith is at least 2^i. So the limit ends a long loop.
        BigInteger binomial = j <= n ? 1 : 0;
        for (int i = 0; i < BigInteger.Min(j, n - j); i++)
        {
            binomial = Checked(binomial * (n - i) / (i + 1), place);
        }

        return binomial;
    }

    private BigInteger Checked(BigInteger value, Place place)
    {
        int length = Integers.Bits(value);
        budget.Spend(100 + (length / 4.0));
        return length <= Formula.MostBits ? value : throw new FormulaException(FormulaFault.TooLong(place));
    }
}
