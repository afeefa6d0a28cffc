using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes stretches of k and the filters on them, on long or on exact integers.</summary>
internal sealed class Stretches(Scope scope, bool isWide)
{
    private readonly Arithmetic exact = new(scope, word: null);

    /// <summary>What the ends of a stretch are.</summary>
    public Arithmetic Ends { get; } = new(scope, isWide ? null : NumberType.Int64);

    public string Type => scope.Support(isWide ? nameof(WideStretch) : nameof(Stretch));

    public string Filtered(string range, IEnumerable<Filter> filters) =>
        range + string.Concat(filters.Select(filter => "." + Call(filter)));

    /// <summary>Whether a stretch of this kind can hold any of a clause's k.</summary>
    public bool CanHave(Clause clause) => isWide || !(clause.First > long.MaxValue || clause.Last < long.MinValue);

    public string Within(string range, Clause clause)
    {
        // An end beyond the range of long excludes no k of such a stretch.
        clause = isWide ? clause : clause with
        {
            First = clause.First < long.MinValue ? null : clause.First,
            Last = clause.Last > long.MaxValue ? null : clause.Last,
        };
        string from = clause.First is { } first ? $".{scope.Method(nameof(Stretch.AtLeast))}({Ends.Number(first)})" : "";
        string upTo = clause.Last is { } last ? $".{scope.Method(nameof(Stretch.AtMost))}({Ends.Number(last)})" : "";
        string matching = clause.Pattern is { } pattern
            ? $".{scope.Method(nameof(Stretch.From))}({scope.File.Table(pattern)})"
            : "";
        return Filtered(range, clause.Filters) + from + upTo + matching;
    }

    public string Flag(FlagFilter flag) => (flag.Holds ? "" : "!") + scope.Inputs[flag.Input].Name;

    private string Call(Filter filter) => filter switch
    {
        FlagFilter flag => $"{scope.Method(nameof(Stretch.If))}({Flag(flag)})",
        BoundFilter bound => $"{scope.Method(bound.Side.ToString())}({Sum(bound.Bound, isExact: false)})",
        LinearFilter linear =>
            scope.Method(linear.IsWide && !isWide ? nameof(Stretch.WhereWide) : nameof(Stretch.Where))
            + $"({Sum(linear.Slope, linear.IsWide)}, {Sum(linear.Intercept, linear.IsWide)})",
        _ => Call((RealFilter)filter),
    };

    private string Call(RealFilter filter)
    {
        string value = scope.Inputs[filter.Input].Name, bound = (filter.IsNegated ? "-" : "") + value;
        if (filter.InPlaceOfK is { } constant)
        {
            string comparison = $"{Literals.WithPoint(constant)} {FormulaText.SymbolOf(filter.Side)} {bound}";
            return $"{scope.Method(nameof(Stretch.If))}({(filter.Holds ? comparison : $"!({comparison})")})";
        }

        // Every k fails a comparison with NaN, as it would with the infinity on the wrong side.
        string infinity = filter.Side.IsUpperBound() ? "double.NegativeInfinity" : "double.PositiveInfinity";
        return filter.Holds
            ? $"{scope.Method(filter.Side + "Real")}({bound})"
            : $"{scope.Method(filter.Side.Opposite() + "Real")}(double.IsNaN({value}) ? {infinity} : {bound})";
    }

    private string Sum(InputSum sum, bool isExact)
    {
        bool isOneName = sum.Summands is [{ Coefficient.IsOne: true, Factors.Count: 1 }];
        string Factor(int input)
        {
            var (name, type) = (scope.Inputs[input].Name, scope.Inputs[input].Type!);
            return isExact ? exact.From(name, type)
                : isOneName || type == NumberType.Int64 ? Arithmetic.AsInt64(name, type)
                : "(long)" + name;
        }

        return FormulaText.Of(sum, Factor, size => isExact ? exact.Number(size) : Literals.Integer(size));
    }
}
