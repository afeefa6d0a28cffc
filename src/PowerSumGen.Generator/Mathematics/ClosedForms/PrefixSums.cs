using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>Faulhaber's formula for quasi-polynomials.</summary>
internal static class PrefixSums
{
    /// <summary>
    /// The F with F(0) = 0 and F(x) - F(x - 1) = f(x), so that a sum is F(last) - F(first - 1).
    /// Each of its pieces holds from one before its first k.
    /// </summary>
    public static List<Piece> Of(QuasiPolynomial f)
    {
        var bernoulli = new BernoulliNumbers(f.Pieces.Max(piece => piece.Degree) + 1, f.Limits.Cancellation);
        List<Piece> sums = [.. f.Pieces.Select(piece => Of(piece, bernoulli, f.Limits))];

        // Outward from the piece that holds 0, each is moved up or down to meet its neighbour.
        int origin = sums.FindIndex(piece => piece.Last is not { Sign: < 0 });
        for (int i = origin + 1; i < sums.Count; i++)
        {
            sums[i] = Meeting(sums[i], sums[i - 1], sums[i - 1].Last!.Value, f.Limits);
        }

        for (int i = origin - 1; i >= 0; i--)
        {
            sums[i] = Meeting(sums[i], sums[i + 1], sums[i].Last!.Value, f.Limits);
        }

        return sums;
    }

    // A whole period of terms is one polynomial, whose sum gives class 0. Each other class is the one before, plus a term.
    private static Piece Of(Piece f, BernoulliNumbers bernoulli, Limits limits)
    {
        List<RationalPolynomial> Onward(RationalPolynomial start)
        {
            List<RationalPolynomial> sums = [start];
            for (int k = 1; k <= f.Period; k++)
            {
                RationalPolynomial before = sums[k - 1];
                sums.Add(limits.Spend(before, passes: 2 + (before.Degree / 4)).Shift(-1) + f.Classes[k % f.Period]);
            }

            return sums;
        }

        RationalPolynomial block = Onward(RationalPolynomial.Zero)[f.Period].Stretch(f.Period);
        return f with { Classes = Onward(Faulhaber(block, bernoulli, limits).Stretch(new Fraction(1, f.Period))).GetRange(0, f.Period) };
    }

    // p(1) + ... + p(x), power by power.
    private static RationalPolynomial Faulhaber(RationalPolynomial p, BernoulliNumbers bernoulli, Limits limits)
    {
        RationalPolynomial sum = RationalPolynomial.Zero;
        foreach (int n in Enumerable.Range(0, p.Degree + 1).Where(n => !p.Numerator(n).IsZero))
        {
            var formula = BernoulliFormula.Sum(bernoulli, n);
            BigInteger[] numerators = [.. formula.AllCoefficients().Select(coefficient => coefficient * p.Numerator(n))];
            sum = limits.Spend(sum + new RationalPolynomial(numerators, formula.Denominator * p.Denominator), passes: 2);
        }

        return sum;
    }

    private static Piece Meeting(Piece piece, Piece neighbour, BigInteger x, Limits limits)
    {
        var gap = RationalPolynomial.Constant(neighbour.At(x) - piece.At(x));
        return piece with { Classes = [.. piece.Classes.Select(polynomial => limits.Spend(polynomial + gap))] };
    }
}
