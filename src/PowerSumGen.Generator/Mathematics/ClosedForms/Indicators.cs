using System.Numerics;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>Sets of k, as quasi-polynomials that are 1 on their members and 0 elsewhere.</summary>
internal static class Indicators
{
    public static QuasiPolynomial Complement(this QuasiPolynomial set) => set.Everywhere(RationalPolynomial.One) - set;

    public static bool Contains(this QuasiPolynomial set, BigInteger k)
    {
        bool isOutside = k < set.Pieces[0].First || k > set.Pieces[set.Pieces.Count - 1].Last;
        return !isOutside && !set.At(k).IsZero;
    }

    /// <summary>The k where a count is not 0. The count must not vary inside a class.</summary>
    public static QuasiPolynomial Support(this QuasiPolynomial count) =>
        count.Select(polynomial => polynomial.Degree < 0 ? polynomial : RationalPolynomial.One);

    public static QuasiPolynomial IsPositive(this QuasiPolynomial f) => (f * -1).IsNegative();

    public static QuasiPolynomial Abs(this QuasiPolynomial f) => f + (f.IsNegative() * f * -2);

    /// <summary>The k of f's domain that are in a range. Null stands for every k.</summary>
    public static QuasiPolynomial Within(this QuasiPolynomial f, IntegerRange? range)
    {
        QuasiPolynomial Offset(BigInteger origin) => f.Everywhere(new([-origin, 1], 1));
        return range is var (min, max)
            ? Offset(min - 1).IsPositive() * Offset(max + 1).IsNegative()
            : f.Everywhere(RationalPolynomial.One);
    }

    /// <summary>Null if there are more than most.</summary>
    public static List<BigInteger>? Members(this QuasiPolynomial set, int most)
    {
        List<BigInteger> members = [];
        foreach (Piece piece in set.Pieces)
        {
            foreach (int residue in piece.Residues.Where(residue => piece.Classes[residue].Degree >= 0))
            {
                for (BigInteger k = piece.Member(residue); !(k > piece.Last); k += piece.Period)
                {
                    members.Add(k);
                    if (members.Count > most || piece.First is null)
                    {
                        return null;
                    }
                }
            }
        }

        members.Sort();
        return members;
    }
}
