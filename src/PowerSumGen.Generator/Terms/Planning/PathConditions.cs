using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Terms;

/// <summary>
/// Turns the set of k at which a term does something into clauses that generated code can test a range against.
/// </summary>
internal sealed class PathConditions
{
    private readonly Expander expander;
    private readonly IntegerRange? range;

    /// <param name="expander">One that has run.</param>
    /// <param name="range">The k that can be asked for. Null for all.</param>
    public PathConditions(Expander expander, IntegerRange? range)
    {
        (this.expander, this.range) = (expander, range);
        QuasiPolynomial everywhere = expander.Everywhere;
        OutOfDoubt = expander.Doubts.Aggregate(everywhere, (rest, k) => rest - everywhere.Within(new IntegerRange(k, k)));
    }

    /// <summary>
    /// The k that the formula covers. For the others, the term is called and does its own reading and throwing.
    /// </summary>
    public QuasiPolynomial OutOfDoubt { get; }

    public static Expansion Union(Expansion a, Expansion b) =>
        a.Constant == 1 ? a : b.Constant == 1 ? b : (a + b).Select(count => count.Support());

    /// <summary>Null for every k.</summary>
    public PathCondition? Of(Expansion set)
    {
        set *= Expansion.Of(OutOfDoubt);
        List<Clause> clauses =
        [
            .. from addend in set.Addends
               let filters = addend.Product.Outcomes.Select(outcome => Filter.Of(outcome, expander.Values.Conditions))
                   .ToList()
               from piece in addend.Coefficient.Pieces
               where piece.Degree >= 0 && !(piece.First > range?.Max)
               select new Clause(
                   filters,
                   piece.First <= range?.Min ? null : piece.First,
                   piece.Last >= range?.Max ? null : piece.Last,
                   PatternOf(piece)),
        ];
        return clauses.Exists(clause => clause is { Filters.Count: 0, First: null, Last: null, Pattern: null })
            ? null
            : new PathCondition(clauses);
    }

    private static string? PatternOf(Piece piece) =>
        piece.Period == 1 ? null : string.Concat(piece.Classes.Select(polynomial => polynomial.Degree < 0 ? '0' : '1'));
}
