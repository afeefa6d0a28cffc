using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>The sum of a term from first to last, as the total of some addends.</summary>
/// <param name="Addends">None for a term that is always 0.</param>
/// <param name="IsWhole">Whether the sum is always an integer. Every weight is then 1 over the same number.</param>
internal sealed record ClosedForm(IReadOnlyList<Addend> Addends, bool IsWhole)
{
    // Constants count as multiples of one another while their ratio is a fraction of numbers below this.
    private const int SmallRatio = 1 << 20;
    private const int MostWeights = 8;
    private const int LargestInnerFactor = 1024;

    /// <summary>The first addend with each different P, leaving out those that only count.</summary>
    public IReadOnlyList<Addend> Polynomials { get; } =
        [.. Addends.Where((addend, i) => !addend.IsCount && FirstAlike(Addends, addend) == i)];

    public static ClosedForm Of(Expansion term, bool isWhole)
    {
        List<Addend> addends = [.. isWhole ? WithOneWeight(term) : WithOwnWeights(term)];
        Limits.Require(addends.SelectMany(addend => addend.Prefix).Sum(DigitsThatVary) <= Limits.TableDigits, Limit.Size);
        return new ClosedForm(addends, isWhole);
    }

    /// <summary>The position of an addend's P among the polynomials, or -1 if it only counts.</summary>
    public int PolynomialOf(Addend addend) => FirstAlike(Polynomials, addend);

    /// <summary>The least number that clears every addend's fractions.</summary>
    public BigInteger CommonDenominator() => DenominatorOf(Addends.Select(addend => addend.Weight / addend.Denominator));

    private static int FirstAlike(IEnumerable<Addend> addends, Addend addend) =>
        addends.ToList().FindIndex(other => Piece.AreAlike(other.Prefix, addend.Prefix));

    private static BigInteger DenominatorOf(IEnumerable<Fraction> fractions) =>
        fractions.Select(fraction => fraction.Denominator).Aggregate(BigInteger.One, BigIntegers.Lcm);

    private static IEnumerable<Addend> WithOneWeight(Expansion term)
    {
        var weight = new Fraction(1, DenominatorOf(term.Addends.Select(addend => addend.Coefficient.Content())));
        return term.Addends.Select(addend => Addend.Of(weight, addend.Product, addend.Coefficient));
    }

    private static IEnumerable<Addend> WithOwnWeights(Expansion term) =>
        from addend in term.Addends
        from f in ByWeight(addend.Coefficient)
        select Addend.Of(WeightOf(f), addend.Product, f);

    // A small whole factor is cheaper inside the integer formula.
    private static Fraction WeightOf(QuasiPolynomial f)
    {
        Fraction content = f.Content();
        bool isSmallInteger = content.IsWhole && content.Numerator <= LargestInnerFactor;
        return isSmallInteger ? 1 : content;
    }

    // In 0.1 k + 0.3 k^2 the constants share no large factor, so one formula would have huge coefficients. Two have small ones.
    private static List<QuasiPolynomial> ByWeight(QuasiPolynomial f)
    {
        List<Fraction> weights = [];
        Dictionary<Fraction, int> groups = [];
        foreach (Fraction coefficient in f.Pieces.SelectMany(piece => piece.Classes).SelectMany(p => f.Limits.Spend(p, passes: 2).Coefficients.Reverse()))
        {
            if (!coefficient.IsZero && !groups.ContainsKey(coefficient))
            {
                int group = weights.FindIndex(weight => coefficient / weight is var ratio && BigInteger.Abs(ratio.Numerator) < SmallRatio && ratio.Denominator < SmallRatio);
                groups[coefficient] = group < 0 ? weights.Count : group;
                if (group < 0)
                {
                    weights.Add(coefficient);
                }

                if (weights.Count > MostWeights)
                {
                    return [f];
                }
            }
        }

        return weights.Count == 1 ? [f] : [.. weights.Select((_, group) => f.Select(p => new RationalPolynomial(
            [.. p.Coefficients.Select((coefficient, power) => !coefficient.IsZero && groups[coefficient] == group ? p.Numerator(power) : 0)],
            p.Denominator)))];
    }

    private static long DigitsThatVary(Piece piece) => Enumerable.Range(0, piece.Degree + 1)
        .Where(piece.Varies)
        .Sum(power => (long)piece.Period * ((Integers.Bits(piece.Classes.Max(p => BigInteger.Abs(p.Numerator(power)))) / 3) + 3));
}
