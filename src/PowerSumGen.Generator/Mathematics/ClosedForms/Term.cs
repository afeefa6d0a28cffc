using System.Numerics;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>A polynomial in the run-time values, whose coefficients are quasi-polynomials in k.</summary>
internal sealed class Term
{
    private readonly SortedDictionary<Monomial, QuasiPolynomial> coefficients = new(Monomial.Order);

    private Term(IEnumerable<(Monomial, QuasiPolynomial)> addends, QuasiPolynomial zero)
    {
        Zero = zero;
        int size = 0;
        foreach (var (product, addend) in addends)
        {
            zero.Limits.Spend(40 + (4 * product.Factors.Count));
            QuasiPolynomial sum = coefficients.TryGetValue(product, out QuasiPolynomial? earlier) ? earlier + addend : addend;
            size -= earlier?.Size ?? 0;
            coefficients.Remove(product);
            if (!sum.IsZero)
            {
                coefficients.Add(product, sum);
                size += sum.Size;
            }

            Limits.Require(coefficients.Count <= Limits.Products && size <= Limits.Coefficients, Fault.Size);
        }
    }

    public IEnumerable<(Monomial Product, QuasiPolynomial Coefficient)> Addends => coefficients.Select(pair => (pair.Key, pair.Value));

    /// <summary>Null if it has a run-time value.</summary>
    public QuasiPolynomial? InKAlone => coefficients.Keys.Any(product => product.Factors.Count > 0) ? null : coefficients.Values.SingleOrDefault() ?? Zero;

    public Fraction? Constant => InKAlone?.Constant;

    private QuasiPolynomial Zero { get; }

    public static Term Of(Monomial product, QuasiPolynomial coefficient) =>
        new([(product, coefficient)], new([new(coefficient.Pieces[0].First, coefficient.Pieces[coefficient.Pieces.Count - 1].Last, [RationalPolynomial.Zero])], coefficient.Limits));

    public static Term operator +(Term a, Term b) => new(a.Addends.Concat(b.Addends), a.Zero);

    public static Term operator -(Term a, Term b) => a + (b * -1);

    public static Term operator *(Term a, Fraction factor) => new(a.Addends.Select(addend => (addend.Product, addend.Coefficient * factor)), a.Zero);

    public static Term operator *(Term a, Term b) =>
        new(from p in a.Addends from q in b.Addends select (p.Product.Times(q.Product), p.Coefficient * q.Coefficient), a.Zero);

    /// <summary>
    /// Whether it is an integer for every k and all integer values. By Polya's theorem, that is so
    /// exactly when its coefficients in the basis of binomials C(value, j) are.
    /// </summary>
    public bool IsWhole(Func<int, bool> isInteger)
    {
        List<int> values = [.. coefficients.Keys.SelectMany(product => product.Factors).Distinct()];
        return values.TrueForAll(value => isInteger(value))
            && (HasWholeCoefficients() || values.Aggregate(this, (term, value) => term.InBinomials(value)).HasWholeCoefficients());
    }

    // v^e is the sum over j of C(v, j) times the number of maps from e things onto j things.
    private static BigInteger[] Surjections(int e)
    {
        BigInteger[] row = [1, .. new BigInteger[e]];
        for (int things = 1; things <= e; things++)
        {
            for (int j = things; j >= 0; j--)
            {
                row[j] = j == 0 ? 0 : j * (row[j] + row[j - 1]);
            }
        }

        return row;
    }

    private bool HasWholeCoefficients() => coefficients.Values.All(coefficient => coefficient.Content().IsWhole);

    private Term InBinomials(int value) => new(
        Addends.SelectMany(addend => Surjections(addend.Product.Exponent(value)).Select((count, j) => (addend.Product.WithExponent(value, j), addend.Coefficient * count))),
        Zero);
}
