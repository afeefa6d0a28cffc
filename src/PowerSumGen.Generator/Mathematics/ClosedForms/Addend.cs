using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>
/// One addend of a closed form: Weight * Product * (P(last) - P(first - 1)) / Denominator.
/// The polynomials of P have integer coefficients, and the division is exact.
/// Where the product has outcomes, first and last are those of the k for which they all hold.
/// Term is what each k adds, apart from the product.
/// </summary>
internal sealed record Addend(
    Fraction Weight, Monomial Product, IReadOnlyList<Piece> Prefix, BigInteger Denominator, QuasiPolynomial Term)
{
    /// <summary>How many coefficients P has.</summary>
    public int Size => Prefix.Sum(piece => piece.Size);

    /// <summary>The piece of P that serves the largest k.</summary>
    public Piece LastPiece => Prefix[Prefix.Count - 1];

    /// <summary>Whether P(x) is a multiple of x, so that the addend only counts the k.</summary>
    public bool IsCount => Prefix is [{ Classes: [{ Degree: 1 } only] }] && only.Numerator(0).IsZero;

    /// <summary>The addend that sums product * f, where f / weight is an integer for every k.</summary>
    public static Addend Of(Fraction weight, Monomial product, QuasiPolynomial f)
    {
        List<Piece> sums = PrefixSums.Of(f * (1 / weight));
        BigInteger denominator = sums.SelectMany(piece => piece.Classes)
            .Select(polynomial => polynomial.Denominator)
            .Distinct()
            .Aggregate(BigIntegers.Lcm);
        var scale = RationalPolynomial.Constant(denominator);
        return new Addend(
            weight,
            product,
            [.. sums.Select(piece => piece with { Classes = [.. piece.Classes.Select(p => f.Limits.Spend(p * scale))] })],
            denominator,
            f);
    }

    /// <summary>A range of x around 0, inside another, on which |P(x)| is certainly at most a bound.</summary>
    public IntegerRange Within(BigInteger bound, IntegerRange range)
    {
        BigInteger down = -range.Min, up = range.Max;
        foreach (Piece piece in Prefix)
        {
            var envelope = new RationalPolynomial(
                [.. Enumerable.Range(0, piece.Degree + 1)
                    .Select(power => piece.Classes.Max(p => BigInteger.Abs(p.Numerator(power))))],
                1);
            BigInteger Reach(BigInteger? near, BigInteger? far, BigInteger soFar)
            {
                BigInteger start = BigInteger.Max(near ?? 1, 1), end = BigInteger.Min(far ?? soFar, soFar);
                return start > end || envelope.NumeratorAt(end) <= bound
                    ? soFar
                    : Integers.LastThat(start - 1, end, x => envelope.NumeratorAt(x) <= bound);
            }

            // The first piece also serves the x before its first k.
            up = Reach(piece.First, piece.Last, up);
            down = Reach(-piece.Last, 1 - piece.First, down);
        }

        return new IntegerRange(-down, up);
    }
}
