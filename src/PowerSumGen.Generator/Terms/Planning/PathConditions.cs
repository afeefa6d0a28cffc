using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>
/// Turns the set of k at which a term does something into clauses that generated code can test a range against.
/// </summary>
internal sealed class PathConditions
{
    private readonly ExpandedTerm term;
    private readonly Dictionary<Expansion, PathCondition?> known = [];

    public PathConditions(ExpandedTerm term, SumModel model)
    {
        this.term = term;
        QuasiPolynomial everywhere = term.Everywhere;
        OutOfDoubt = term.Doubts.Aggregate(everywhere, (rest, k) => rest - everywhere.Within(new IntegerRange(k, k)));

        // Without a cap, an inverse looks one past its largest answer, if the term can be called there.
        Range = model.Term.Index.Range?.Max < model.Sum.Range?.Max ? model.Sum.Index.Range : model.Sum.Range;
    }

    /// <summary>The k that can have effects. Null for all.</summary>
    public IntegerRange? Range { get; }

    /// <summary>
    /// The k that the formula covers. For the others, the term is called and does its own reading and throwing.
    /// </summary>
    public QuasiPolynomial OutOfDoubt { get; }

    public static Expansion Union(Expansion a, Expansion b) =>
        a.Constant == 1 ? a : b.Constant == 1 ? b : (a + b).Select(count => count.Support());

    /// <summary>Null for every k. One set always gives the same object, so that steps can share a test.</summary>
    public PathCondition? Of(Expansion set) => known.TryGetValue(set, out PathCondition? found) ? found : known[set] = Make(set);

    /// <summary>A few clauses without patterns that cover a set, and perhaps more.</summary>
    public IEnumerable<Clause> Around(Expansion set)
    {
        const int MostClauses = 4;
        if (set.Addends.Count() > MostClauses)
        {
            return [new([], null, null, null)];
        }

        return
            from addend in set.Addends
            let pieces = addend.Coefficient.Pieces.Where(piece => piece.Degree >= 0).ToList()
            let first = pieces[0].First
            let last = pieces[pieces.Count - 1].Last
            select new Clause(
                [.. addend.Product.Outcomes.Select(outcome => Filter.Of(outcome, term.Conditions))],
                first <= Range?.Min ? null : first,
                last >= Range?.Max ? null : last,
                Pattern: null);
    }

    /// <summary>The parts of a clause that are in some intervals of k.</summary>
    public IEnumerable<Clause> Among(Clause clause, QuasiPolynomial intervals) =>
        from piece in intervals.Pieces
        let first = clause.First is null || piece.First > clause.First ? piece.First : clause.First
        let last = clause.Last is null || piece.Last < clause.Last ? piece.Last : clause.Last
        where piece.Degree >= 0 && !(first > last) && !(first > Range?.Max)
        select clause with { First = first <= Range?.Min ? null : first, Last = last >= Range?.Max ? null : last };

    private PathCondition? Make(Expansion set)
    {
        set *= Expansion.Of(OutOfDoubt);
        List<Clause> clauses =
        [
            .. from addend in set.Addends
               let filters = addend.Product.Outcomes.Select(outcome => Filter.Of(outcome, term.Conditions))
                   .ToList()
               from piece in addend.Coefficient.Pieces
               where piece.Degree >= 0 && !(piece.First > Range?.Max)
               select new Clause(
                   filters,
                   piece.First <= Range?.Min ? null : piece.First,
                   piece.Last >= Range?.Max ? null : piece.Last,
                   PatternOf(piece)),
        ];
        return clauses.Exists(clause => clause is { Filters.Count: 0, First: null, Last: null, Pattern: null })
            ? null
            : new PathCondition(clauses);
    }

    private static string? PatternOf(Piece piece) =>
        piece.Period == 1 ? null : string.Concat(piece.Classes.Select(polynomial => polynomial.Degree < 0 ? '0' : '1'));
}
