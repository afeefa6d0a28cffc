using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>Rounding a quasi-polynomial to integers. Its fractional part is periodic, and nothing else makes residue classes.</summary>
internal static class Floors
{
    public static QuasiPolynomial Floor(this QuasiPolynomial f) => new(f.Pieces.Select(piece => Floor(piece, f.Limits)), f.Limits);

    /// <summary>Toward zero, as C# divides.</summary>
    public static QuasiPolynomial Truncate(this QuasiPolynomial f)
    {
        // The ceiling is one above the floor wherever the two differ.
        QuasiPolynomial floor = f.Floor();
        return floor + (f.IsNegative() * (floor + (f * -1)).IsNegative());
    }

    private static Piece Floor(Piece piece, Limits limits)
    {
        int period = piece.Residues.Aggregate(piece.Period, (soFar, residue) => PeriodOfFraction(piece.Classes[residue], residue, piece.Period, soFar, limits));
        return piece with
        {
            Classes = [.. Enumerable.Range(0, period).Select(k =>
            {
                RationalPolynomial p = limits.Spend(piece.Classes[k % piece.Period], passes: 2);
                return p + new RationalPolynomial([-BigIntegers.Modulo(p.NumeratorAt(k), p.Denominator)], p.Denominator);
            })],
        };
    }

    // The least multiple of soFar after which p repeats modulo 1 on a class. The denominator times soFar always does.
    private static int PeriodOfFraction(RationalPolynomial p, int residue, int step, int soFar, Limits limits)
    {
        bool Repeats(int period) => Enumerable.Range(0, Math.Max(0, p.Degree)).Select(i => (BigInteger)residue + (i * step))
            .All(k => ((limits.Spend(p, passes: 2).NumeratorAt(k + period) - p.NumeratorAt(k)) % p.Denominator).IsZero);

        for (int times = 1; times * soFar <= Limits.Period; times++)
        {
            if ((p.Denominator % times).IsZero && Repeats(times * soFar))
            {
                return times * soFar;
            }
        }

        throw new LimitException(Limit.Period);
    }
}
