using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>An interval of the integers, with a polynomial for each residue class of its period. An end that is null is open.</summary>
internal sealed record Piece(BigInteger? First, BigInteger? Last, IReadOnlyList<RationalPolynomial> Classes)
{
    public int Period => Classes.Count;

    public int Degree => Classes.Max(polynomial => polynomial.Degree);

    /// <summary>How many coefficients it has at most.</summary>
    public int Size => Period * (Degree + 1);

    /// <summary>The classes that have a member in the interval.</summary>
    public IEnumerable<int> Residues => First is { } first && Last is { } last && last - first < Period
        ? Enumerable.Range(ResidueOf(first), (int)(last - first) + 1).Select(residue => residue % Period)
        : Enumerable.Range(0, Period);

    public Fraction At(BigInteger k) => Classes[ResidueOf(k)].At(k);

    /// <summary>Whether two lists of pieces for the same k are written alike, which equal functions need not be.</summary>
    public static bool AreAlike(IReadOnlyList<Piece> a, IReadOnlyList<Piece> b) =>
        a.Count == b.Count && a.Zip(b, (p, q) => p.Last == q.Last && p.Classes.SequenceEqual(q.Classes)).All(same => same);

    /// <summary>Whether the classes differ in the numerator of this power.</summary>
    public bool Varies(int power) => Classes.Any(polynomial => polynomial.Numerator(power) != Classes[0].Numerator(power));

    /// <summary>One member of a class that has any.</summary>
    public BigInteger Member(int residue) =>
        First is { } first ? first + BigIntegers.Modulo(residue - first, Period)
        : Last is { } last ? last - BigIntegers.Modulo(last - residue, Period)
        : residue;

    /// <summary>Values of which all the others are sums and differences: one more than the degree, in a row, from each class.</summary>
    public IEnumerable<Fraction> Samples(Limits limits) =>
        from residue in Residues
        let polynomial = limits.Spend(Classes[residue], Classes[residue].Degree + 1)
        from step in Enumerable.Range(0, polynomial.Degree + 1)
        let k = Member(residue) + (step * (First is null ? -Period : Period))
        where Last is null || k <= Last
        select polynomial.At(k);

    /// <summary>The same values, with the shortest period that divides this one.</summary>
    public Piece Shortest()
    {
        if (First is { } only && only == Last)
        {
            return this with { Classes = [RationalPolynomial.Constant(At(only))] };
        }

        return Period == 1 ? this : Enumerable.Range(1, Period).Where(period => Period % period == 0).Select(WithPeriod).First(piece => piece is not null)!;
    }

    private int ResidueOf(BigInteger k) => (int)BigIntegers.Modulo(k, Period);

    private Piece? WithPeriod(int period)
    {
        var classes = new RationalPolynomial?[period];
        foreach (int residue in Residues)
        {
            if (!(classes[residue % period] ??= Classes[residue]).Equals(Classes[residue]))
            {
                return null;
            }
        }

        return this with { Classes = [.. classes.Select(polynomial => polynomial ?? RationalPolynomial.Zero)] };
    }
}
