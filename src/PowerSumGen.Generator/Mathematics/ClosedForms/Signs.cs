using System.Numerics;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>Where a quasi-polynomial is negative. Every comparison comes down to this, and nothing else makes intervals.</summary>
internal static class Signs
{
    /// <summary>1 where f is negative, and 0 elsewhere.</summary>
    public static QuasiPolynomial IsNegative(this QuasiPolynomial f) => new(f.Pieces.SelectMany(piece => Split(piece, f.Limits)), f.Limits);

    private static IEnumerable<Piece> Split(Piece piece, Limits limits)
    {
        // A class whose sign changes at k needs a cut less than a period before k, or at it. One cut can serve many classes.
        BigInteger? first = piece.First, cut = null;
        foreach (BigInteger k in piece.Residues.SelectMany(residue => Changes(piece, residue, limits)).OrderBy(k => k))
        {
            if (cut is null || cut <= k - piece.Period)
            {
                yield return Settled(piece with { First = first, Last = k - 1 }, limits);
                first = cut = k;
            }
        }

        yield return Settled(piece with { First = first }, limits);
    }

    private static Piece Settled(Piece piece, Limits limits)
    {
        RationalPolynomial[] signs = [.. Enumerable.Repeat(RationalPolynomial.Zero, piece.Period)];
        foreach (int residue in piece.Residues.Where(residue => limits.Spend(piece.Classes[residue]).NumeratorAt(piece.Member(residue)).Sign < 0))
        {
            signs[residue] = RationalPolynomial.One;
        }

        return piece with { Classes = signs };
    }

    // The members of a class that differ in sign from the member before them.
    private static IEnumerable<BigInteger> Changes(Piece piece, int residue, Limits limits)
    {
        RationalPolynomial inK = piece.Classes[residue];
        if (inK.Degree < 1)
        {
            return [];
        }

        RationalPolynomial inSteps = limits.Spend(inK.Shift(residue).Stretch(piece.Period), inK.Degree);
        BigInteger bound = RootBound(inSteps);
        BigInteger low = piece.First is { } first ? BigInteger.Max(-bound, -Integers.FloorDivide(residue - first, piece.Period)) : -bound;
        BigInteger high = piece.Last is { } last ? BigInteger.Min(bound, Integers.FloorDivide(last - residue, piece.Period)) : bound;
        return Changes(inSteps, low, high, limits).Select(step => residue + (step * piece.Period));
    }

    // Between two sign changes of its difference, a polynomial is monotonic on the integers, so bisection finds its own.
    private static List<BigInteger> Changes(RationalPolynomial p, BigInteger low, BigInteger high, Limits limits)
    {
        int wordsOfValues = p.Words + (Integers.Bits(high - low) * p.Degree / 256);
        bool IsNegative(BigInteger x)
        {
            limits.Spend(p.Degree + 1, wordsOfValues);
            return p.NumeratorAt(x).Sign < 0;
        }

        List<BigInteger> changes = [];
        if (low >= high)
        {
            return changes;
        }

        List<BigInteger> turns = p.Degree < 2 ? [] : Changes(limits.Spend(p.Shift(1) + (p * RationalPolynomial.Constant(-1)), p.Degree), low, high - 1, limits);
        foreach (BigInteger end in turns.Append(high))
        {
            bool atStart = IsNegative(low);
            if (atStart != IsNegative(end))
            {
                changes.Add(Integers.LastThat(low, end, x => IsNegative(x) == atStart) + 1);
            }

            low = end;
        }

        return changes;
    }

    // Fujiwara: no root is beyond twice the largest |a_(n-i) / a_n|^(1/i).
    private static BigInteger RootBound(RationalPolynomial p)
    {
        int leading = Integers.Bits(p.Numerator(p.Degree));
        return new BigInteger(4) << Enumerable.Range(1, p.Degree).Max(i => Math.Max(0, Integers.Bits(p.Numerator(p.Degree - i)) - leading + 1) / i + 1);
    }
}
