using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>
/// A function of the integer k that is a polynomial on each of a few intervals and residue classes. Tiers, signs and
/// truncation are all of this kind, and so is a condition, whose values are 0 and 1.
/// </summary>
internal sealed class QuasiPolynomial
{
    private readonly List<Piece> pieces = [];

    public QuasiPolynomial(IEnumerable<Piece> ascending, Limits limits)
    {
        Limits = limits;
        foreach (Piece piece in ascending.Select(piece => piece.Shortest()))
        {
            if (pieces is [.., var previous] && previous.Classes.SequenceEqual(piece.Classes))
            {
                pieces[pieces.Count - 1] = previous with { Last = piece.Last };
                continue;
            }

            pieces.Add(piece);
            Size += piece.Classes.Sum(polynomial => Math.Max(1, polynomial.Degree + 1));
            Limits.Require(piece.Degree <= Limits.Degree, Limit.Degree);
            Limits.Require(pieces.Count <= Limits.Intervals, Limit.Intervals);
            Limits.Require(Size <= Limits.Coefficients && piece.Classes.All(polynomial => polynomial.Words <= Limits.Bits / 64), Limit.Size);
        }
    }

    public Limits Limits { get; }

    public IReadOnlyList<Piece> Pieces => pieces;

    /// <summary>How many coefficients it has.</summary>
    public int Size { get; }

    /// <summary>Null if it varies with k.</summary>
    public Fraction? Constant => pieces is [{ Classes: [{ Degree: <= 0 } only] }] ? only.At(0) : null;

    public bool IsZero => Constant is { IsZero: true };

    public static QuasiPolynomial operator +(QuasiPolynomial a, QuasiPolynomial b) => Combine(a, b, (p, q) => a.Limits.Spend(p + q));

    public static QuasiPolynomial operator -(QuasiPolynomial a, QuasiPolynomial b) => a + (b * -1);

    public static QuasiPolynomial operator *(QuasiPolynomial a, QuasiPolynomial b) =>
        Combine(a, b, (p, q) => a.Limits.Spend(p * q, passes: Math.Max(1, Math.Min(p.Degree, q.Degree) + 1)));

    public static QuasiPolynomial operator *(QuasiPolynomial a, Fraction factor)
    {
        var constant = RationalPolynomial.Constant(factor);
        return a.Select(polynomial => polynomial * constant);
    }

    /// <summary>One polynomial, for the same k as this.</summary>
    public QuasiPolynomial Everywhere(RationalPolynomial polynomial) =>
        new([new(pieces[0].First, pieces[pieces.Count - 1].Last, [polynomial])], Limits);

    /// <summary>For a k that it is defined on.</summary>
    public Fraction At(BigInteger k) => pieces.First(piece => !(k > piece.Last)).At(k);

    public QuasiPolynomial Select(Func<RationalPolynomial, RationalPolynomial> change) =>
        new(pieces.Select(piece => piece with { Classes = [.. piece.Classes.Select(polynomial => Limits.Spend(change(polynomial)))] }), Limits);

    /// <summary>The largest fraction of which every value is a whole multiple.</summary>
    public Fraction Content() => pieces.SelectMany(piece => piece.Samples(Limits)).Aggregate((Fraction)0, Fraction.Gcd);

    private static QuasiPolynomial Combine(QuasiPolynomial a, QuasiPolynomial b, Func<RationalPolynomial, RationalPolynomial, RationalPolynomial> operation)
    {
        return new(Overlaps(), a.Limits);

        IEnumerable<Piece> Overlaps()
        {
            BigInteger? first = a.pieces[0].First;
            for (int i = 0, j = 0; i < a.pieces.Count;)
            {
                Piece p = a.pieces[i], q = b.pieces[j];
                BigInteger? last = p.Last is null || q.Last < p.Last ? q.Last : p.Last;
                int period = (int)BigIntegers.Lcm(p.Period, q.Period);
                Limits.Require(period <= Limits.Period, Limit.Period);
                yield return new Piece(first, last, [.. Enumerable.Range(0, period).Select(r => operation(p.Classes[r % p.Period], q.Classes[r % q.Period]))]);

                first = last + 1;
                i += p.Last == last ? 1 : 0;
                j += q.Last == last ? 1 : 0;
            }
        }
    }
}
