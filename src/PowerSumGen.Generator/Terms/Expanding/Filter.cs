using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms.Expanding;

/// <summary>A run-time condition. Whatever it is, the k that pass it are one stretch, and so are those that fail.</summary>
internal abstract record Filter
{
    public abstract Filter Opposite { get; }

    /// <summary>The numbers of the inputs that it needs.</summary>
    public abstract IEnumerable<int> Inputs { get; }

    /// <summary>Whether a k passes if a higher one does.</summary>
    public abstract bool KeepsLowerK { get; }

    /// <summary>About how many operations it takes. Each on a wide number takes its own room on the stack.</summary>
    public int Size => 2 + (2 * Inputs.Count());

    public static Filter Of(Outcome outcome, IReadOnlyList<Filter> conditions) =>
        outcome.Holds ? conditions[outcome.Condition] : conditions[outcome.Condition].Opposite;
}

/// <summary>Where k has to be, from a bound. The support code has a method of each name.</summary>
internal enum Side
{
    Below,
    AtMost,
    Above,
    AtLeast,
}

/// <summary>A condition without k.</summary>
internal sealed record FlagFilter(int Input, bool Holds) : Filter
{
    public override Filter Opposite => this with { Holds = !Holds };

    public override IEnumerable<int> Inputs => [Input];

    public override bool KeepsLowerK => true;
}

/// <summary>k against a bound that fits a long.</summary>
internal sealed record BoundFilter(Side Side, InputSum Bound) : Filter
{
    public override Filter Opposite => this with { Side = Side.Opposite() };

    public override IEnumerable<int> Inputs => Bound.Inputs;

    public override bool KeepsLowerK => Side.IsUpperBound();
}

/// <summary>Slope * k + Intercept is negative.</summary>
/// <param name="Slope">May be 0 at run time, or negative.</param>
/// <param name="Intercept">An integer too.</param>
/// <param name="IsWide">Whether either may not fit a long.</param>
internal sealed record LinearFilter(InputSum Slope, InputSum Intercept, bool IsWide) : Filter
{
    public override Filter Opposite => this with { Slope = Slope.Negated(), Intercept = Intercept.Negated().Plus(-1) };

    public override IEnumerable<int> Inputs => Slope.Inputs.Concat(Intercept.Inputs);

    public override bool KeepsLowerK => Slope.Summands.Count == 0;
}

/// <summary>k against a floating value, which may be NaN.</summary>
/// <param name="Side">The comparison.</param>
/// <param name="Input">The value.</param>
/// <param name="IsNegated">Whether the bound is minus that value.</param>
/// <param name="InPlaceOfK">A constant that is compared instead of k, if there is one.</param>
/// <param name="Holds">False for the k that fail the comparison, which for NaN is all of them.</param>
internal sealed record RealFilter(Side Side, int Input, bool IsNegated, double? InPlaceOfK, bool Holds = true) : Filter
{
    public override Filter Opposite => this with { Holds = !Holds };

    public override IEnumerable<int> Inputs => [Input];

    public override bool KeepsLowerK => InPlaceOfK is not null || Side.IsUpperBound() == Holds;
}

internal static class Sides
{
    public static bool IsUpperBound(this Side side) => side is Side.Below or Side.AtMost;

    public static Side Opposite(this Side side) => side switch
    {
        Side.Below => Side.AtLeast,
        Side.AtMost => Side.Above,
        Side.Above => Side.AtMost,
        _ => Side.Below,
    };
}

/// <summary>An integer times some inputs, each by its number.</summary>
internal sealed record Summand(BigInteger Coefficient, Sequence<int> Factors);

/// <summary>A polynomial in integer inputs, with integer coefficients that are not 0.</summary>
internal sealed record InputSum(Sequence<Summand> Summands)
{
    public IEnumerable<int> Inputs => Summands.SelectMany(summand => summand.Factors);

    public static InputSum Of(IEnumerable<Summand> summands) => new(new Sequence<Summand>(summands));

    public InputSum Negated() => Of(Summands.Select(summand => summand with { Coefficient = -summand.Coefficient }));

    public InputSum Plus(BigInteger constant)
    {
        constant += Summands.FirstOrDefault(summand => summand.Factors.Count == 0)?.Coefficient ?? 0;
        var others = Summands.Where(summand => summand.Factors.Count > 0);
        return Of(constant.IsZero ? others : others.Append(new(constant, new([]))));
    }
}
