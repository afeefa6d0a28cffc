using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>A polynomial in one variable, as integer coefficients over their least common denominator.</summary>
internal sealed class RationalPolynomial : IEquatable<RationalPolynomial>
{
    private static readonly IntegerRange OneWord = IntegerRange.Signed(64);

    private readonly BigInteger[] numerators;

    /// <summary>Entry i goes with x^i. The array becomes this polynomial's own.</summary>
    public RationalPolynomial(BigInteger[] numerators, BigInteger denominator)
    {
        Array.Resize(ref numerators, Array.FindLastIndex(numerators, numerator => !numerator.IsZero) + 1);
        BigInteger common = denominator;
        for (int i = numerators.Length - 1; i >= 0 && !common.IsOne; i--)
        {
            common = BigInteger.GreatestCommonDivisor(common, numerators[i]);
        }

        BigInteger largest = Denominator = denominator / common;
        for (int i = 0; i < numerators.Length; i++)
        {
            numerators[i] = common.IsOne ? numerators[i] : numerators[i] / common;
            largest = BigInteger.Max(largest, BigInteger.Abs(numerators[i]));
        }

        this.numerators = numerators;
        Words = OneWord.Contains(largest) ? 1 : (Integers.Bits(largest) + 63) / 64;
    }

    public static RationalPolynomial Zero { get; } = Constant(0);

    public static RationalPolynomial One { get; } = Constant(1);

    public static RationalPolynomial X { get; } = new([0, 1], 1);

    public IReadOnlyList<BigInteger> Numerators => numerators;

    public BigInteger Denominator { get; }

    /// <summary>-1 for zero.</summary>
    public int Degree => numerators.Length - 1;

    /// <summary>The length of its longest number, in 64-bit words.</summary>
    public int Words { get; }

    public IEnumerable<Fraction> Coefficients => numerators.Select(numerator => new Fraction(numerator, Denominator));

    public static RationalPolynomial Constant(Fraction value) => new([value.Numerator], value.Denominator);

    public static RationalPolynomial operator +(RationalPolynomial a, RationalPolynomial b)
    {
        if (a.Degree < 0 || b.Degree < 0)
        {
            return a.Degree < 0 ? b : a;
        }

        BigInteger denominator = BigIntegers.Lcm(a.Denominator, b.Denominator), forA = denominator / a.Denominator, forB = denominator / b.Denominator;
        var sum = new BigInteger[Math.Max(a.Degree, b.Degree) + 1];
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = (a.Numerator(i) * forA) + (b.Numerator(i) * forB);
        }

        return new(sum, denominator);
    }

    public static RationalPolynomial operator *(RationalPolynomial a, RationalPolynomial b)
    {
        if (a.Degree < 0 || b.Equals(One))
        {
            return a;
        }

        if (b.Degree < 0 || a.Equals(One))
        {
            return b;
        }

        var product = new BigInteger[a.Degree + b.Degree + 1];
        for (int i = 0; i <= a.Degree; i++)
        {
            for (int j = 0; j <= b.Degree; j++)
            {
                product[i + j] += a.numerators[i] * b.numerators[j];
            }
        }

        return new(product, a.Denominator * b.Denominator);
    }

    public BigInteger Numerator(int power) => power <= Degree ? numerators[power] : 0;

    public BigInteger NumeratorAt(BigInteger x)
    {
        BigInteger value = 0;
        for (int i = Degree; i >= 0; i--)
        {
            value = (value * x) + numerators[i];
        }

        return value;
    }

    public Fraction At(BigInteger x) => new(NumeratorAt(x), Denominator);

    /// <summary>p(x + offset), by Taylor's shift.</summary>
    public RationalPolynomial Shift(BigInteger offset)
    {
        BigInteger[] shifted = [.. numerators];
        for (int done = 0; done < Degree; done++)
        {
            for (int i = Degree - 1; i >= done; i--)
            {
                shifted[i] += offset * shifted[i + 1];
            }
        }

        return new(shifted, Denominator);
    }

    /// <summary>p(factor x).</summary>
    public RationalPolynomial Stretch(Fraction factor) => Degree < 1 ? this : new(
        [.. numerators.Select((numerator, i) => numerator * BigInteger.Pow(factor.Numerator, i) * BigInteger.Pow(factor.Denominator, Degree - i))],
        Denominator * BigInteger.Pow(factor.Denominator, Degree));

    public bool Equals(RationalPolynomial? other)
    {
        bool equal = other is not null && Degree == other.Degree && Denominator == other.Denominator;
        for (int i = 0; equal && i <= Degree; i++)
        {
            equal = numerators[i] == other!.numerators[i];
        }

        return equal;
    }

    public override bool Equals(object? obj) => Equals(obj as RationalPolynomial);

    public override int GetHashCode() => (Degree, Denominator, Numerator(0)).GetHashCode();
}
