using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>
/// Faulhaber's form, for n of at least 1. With T = x(x + 1)/2, Sum_n(x) is a polynomial in T for odd n,
/// and 2x + 1 times one for even n.
/// </summary>
internal sealed class TriangularForm
{
    public TriangularForm(IBernoulliSource bernoulli, int n)
    {
        var formula = BernoulliFormula.Sum(bernoulli, n);
        BigInteger[] inX = formula.AllCoefficients();
        HasLinearFactor = n % 2 == 0;
        BigInteger[] inT = InTriangular(HasLinearFactor ? Divide(inX, slope: 2) : inX);
        BigInteger common = inT.Aggregate(formula.Denominator, BigInteger.GreatestCommonDivisor);
        Coefficients = [.. inT.Select(coefficient => coefficient / common)];
        Denominator = formula.Denominator / common;
        if (Denominator.IsEven)
        {
            throw new ArithmeticException($"Faulhaber's form for n = {n} has an even denominator, which wrapping arithmetic cannot divide by.");
        }
    }

    /// <summary>Entry j goes with T^j.</summary>
    public IReadOnlyList<BigInteger> Coefficients { get; }

    public BigInteger Denominator { get; }

    /// <summary>Whether the polynomial in T is multiplied by 2x + 1.</summary>
    public bool HasLinearFactor { get; }

    public BigInteger Evaluate(BigInteger x)
    {
        BigInteger t = x * (x + 1) / 2;
        BigInteger inT = Coefficients.Reverse().Aggregate((value, coefficient) => (value * t) + coefficient);
        return inT * (HasLinearFactor ? (2 * x) + 1 : 1) / Denominator;
    }

    /// <summary>Of the same polynomial in u = 2T, made monic: the coefficient this many powers below the leading one.</summary>
    public Fraction MonicInU(int below) => new(Coefficients.ElementAtOrDefault(Coefficients.Count - 1 - below) << below, Coefficients[Coefficients.Count - 1]);

    public BigInteger InverseOfDenominator(int bits) => Integers.Inverse(Denominator, bits);

    // Peels off the constant term and divides by x(x + 1) = 2T, until nothing is left.
    private static BigInteger[] InTriangular(BigInteger[] inX)
    {
        var inT = new BigInteger[(inX.Length + 1) / 2];
        for (int j = 0; j < inT.Length; j++)
        {
            inT[j] = inX[0] << j;
            inX = Divide([.. inX.Skip(1)], slope: 1);
        }

        return inT;
    }

    /// <summary>Divides by slope * x + 1, which must be a factor.</summary>
    public static BigInteger[] Divide(BigInteger[] polynomial, int slope)
    {
        var quotient = new BigInteger[Math.Max(0, polynomial.Length - 1)];
        for (int k = 0; k < quotient.Length; k++)
        {
            quotient[k] = polynomial[k] - (k == 0 ? 0 : slope * quotient[k - 1]);
        }

        return quotient;
    }
}
