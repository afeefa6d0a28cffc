using System.Numerics;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>A polynomial in run-time values and outcomes, whose coefficients are quasi-polynomials in k.</summary>
internal sealed class Expansion
{
    private const int OutcomesPerOperation = 8;

    private readonly SortedDictionary<Monomial, QuasiPolynomial> coefficients = new(Monomial.Order);
    private readonly QuasiPolynomial zero;
    private int size;

    private Expansion(IEnumerable<(Monomial, QuasiPolynomial)> addends, QuasiPolynomial zero)
    {
        this.zero = zero;
        foreach (var (product, coefficient) in addends)
        {
            Add(product, coefficient);
            Limits.Require(coefficients.Count <= Limits.Products && size <= Limits.Coefficients, Limit.Size);
        }
    }

    public IEnumerable<(Monomial Product, QuasiPolynomial Coefficient)> Addends =>
        coefficients.Select(pair => (pair.Key, pair.Value));

    /// <summary>Null if it has a run-time value or an outcome.</summary>
    public QuasiPolynomial? InKAlone =>
        coefficients.Keys.All(product => product.IsOne) ? coefficients.Values.SingleOrDefault() ?? zero : null;

    public Fraction? Constant => InKAlone?.Constant;

    public bool IsZero => coefficients.Count == 0;

    /// <summary>The numbers of the run-time values that it has.</summary>
    public IEnumerable<int> Values => coefficients.Keys.SelectMany(product => product.Factors).Distinct();

    /// <summary>The first of the conditions that it depends on, if there is one.</summary>
    public int? FirstCondition =>
        coefficients.Keys.SelectMany(product => product.Outcomes).Min(outcome => (int?)outcome.Condition);

    public static Expansion Of(QuasiPolynomial coefficient) => Of(Monomial.One, coefficient);

    public static Expansion Of(Monomial product, QuasiPolynomial coefficient) =>
        new([(product, coefficient)], coefficient.Everywhere(RationalPolynomial.Zero));

    public static Expansion operator +(Expansion a, Expansion b) => new(a.Addends.Concat(b.Addends), a.zero);

    public static Expansion operator -(Expansion a, Expansion b) => a + (b * -1);

    public static Expansion operator *(Expansion a, Fraction factor) => a.Select(coefficient => coefficient * factor);

    public static Expansion operator *(Expansion a, Expansion b) =>
        a.Constant == 1 ? b
        : b.Constant == 1 ? a
        : new(
            from p in a.Addends
            from q in b.Addends
            where !a.Excludes(p.Product, q.Product)
            select (p.Product.Times(q.Product), p.Coefficient * q.Coefficient),
            a.zero);

    public Expansion Select(Func<QuasiPolynomial, QuasiPolynomial> change) =>
        new(Addends.Select(addend => (addend.Product, change(addend.Coefficient))), zero);

    public Expansion WithValues(Func<int, int> renumber) => new(
        from addend in Addends
        let product = new Monomial(addend.Product.Factors.Select(renumber), addend.Product.Outcomes)
        select (product, addend.Coefficient),
        zero);

    public Expansion Times(Outcome outcome) =>
        new(Given(outcome).Addends.Select(addend => (addend.Product.With(outcome), addend.Coefficient)), zero);

    /// <summary>What it is where an outcome is 1.</summary>
    public Expansion Given(Outcome outcome) => new(
        from addend in Addends
        where !addend.Product.Outcomes.Contains(outcome.Opposite)
        select (addend.Product.Without(outcome), addend.Coefficient),
        zero);

    /// <summary>Applies a function that cannot take outcomes, once for each way in which the conditions can turn out.</summary>
    public static Expansion ByCases(Expansion a, Expansion b, Func<Expansion, Expansion, Expansion> apply)
    {
        if ((a.FirstCondition ?? b.FirstCondition) is not { } condition)
        {
            return apply(a, b);
        }

        Expansion Case(Outcome outcome) => ByCases(a.Given(outcome), b.Given(outcome), apply).Times(outcome);
        return Case(new(condition, Holds: true)) + Case(new(condition, Holds: false));
    }

    /// <summary>What it is for each way in which the conditions can turn out.</summary>
    public IEnumerable<Expansion> Cases() => FirstCondition is { } condition
        ? Given(new(condition, Holds: true)).Cases().Concat(Given(new(condition, Holds: false)).Cases())
        : [this];

    /// <summary>
    /// Whether it is an integer for every k and all integer values. By Polya's theorem, that is so
    /// exactly when its coefficients in the basis of binomials C(value, j) are.
    /// </summary>
    public bool IsWhole(Func<int, bool> isInteger) =>
        Values.All(isInteger)
        && (HasWholeCoefficients() || Values.Aggregate(this, (all, value) => all.InBinomials(value)).HasWholeCoefficients());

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

    // A pair that gives no addend still takes work, and with many conditions nearly all pairs are of that kind.
    private bool Excludes(Monomial a, Monomial b)
    {
        zero.Limits.Spend((a.Outcomes.Count + b.Outcomes.Count) / OutcomesPerOperation);
        return a.Excludes(b);
    }

    private void Add(Monomial product, QuasiPolynomial coefficient)
    {
        zero.Limits.Spend(40 + (4 * (product.Factors.Count + product.Outcomes.Count)));
        QuasiPolynomial sum = Remove(product) is { } earlier ? earlier + coefficient : coefficient;
        if (sum.IsZero)
        {
            return;
        }

        // What is the same for an outcome and for its opposite does not depend on that condition.
        var twins =
            from other in product.Outcomes.Count == 0 ? [] : Addends
            let outcome = product.OnlyDifference(other.Product)
            where outcome is not null && Piece.AreAlike(other.Coefficient.Pieces, sum.Pieces)
            orderby outcome.Value.Rank
            select (product.Without(outcome.Value), other.Product);
        if (twins.FirstOrDefault() is ({ } common, { } twin))
        {
            Remove(twin);
            Add(common, sum);
            return;
        }

        coefficients.Add(product, sum);
        size += sum.Size;
    }

    private QuasiPolynomial? Remove(Monomial product)
    {
        coefficients.TryGetValue(product, out QuasiPolynomial? coefficient);
        coefficients.Remove(product);
        size -= coefficient?.Size ?? 0;
        return coefficient;
    }

    private bool HasWholeCoefficients() => coefficients.Values.All(coefficient => coefficient.Content().IsWhole);

    private Expansion InBinomials(int value) => new(
        Addends.SelectMany(addend => Surjections(addend.Product.Exponent(value))
            .Select((count, j) => (addend.Product.WithExponent(value, j), addend.Coefficient * count))),
        zero);
}
