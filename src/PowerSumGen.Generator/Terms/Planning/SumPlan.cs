using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>How a sum is to be worked out. It is plain data: all that needs proving has been proved.</summary>
internal abstract record SumPlan;

/// <summary>A loop that calls the term.</summary>
/// <param name="Obstacle">Why there is no closed form. Null for the loop that a closed form falls back on.</param>
/// <param name="At">The node where planning met that. Null if it is not one node's doing.</param>
/// <param name="Accumulator">What the results are added up in.</param>
/// <param name="Bounds">The k that the term can be called with.</param>
/// <param name="BoundsOn32Bits">The same where nint has 32 bits.</param>
internal sealed record LoopPlan(
    Obstacle? Obstacle,
    NodeId? At,
    Accumulator Accumulator,
    CallBounds Bounds,
    CallBounds BoundsOn32Bits) : SumPlan
{
    /// <summary>Whether each turn takes two k, so that one test for a large result serves both.</summary>
    public bool AddsPairs { get; init; }

    /// <summary>The formula for long ranges, if the term is a polynomial plus some real powers.</summary>
    public PowerPlan? Powers { get; init; }
}

/// <summary>The lowest and highest k. Each is null where the partial method cannot ask for more.</summary>
internal sealed record CallBounds(BigInteger? Lowest, BigInteger? Highest);

internal enum Accumulator
{
    /// <summary>One long, which all the calls together cannot overflow.</summary>
    Int64,
    LongTotal,

    /// <summary>What is left of an integer budget.</summary>
    Balance,
    Wide,
    DoubleTotal,

    /// <summary>What has been spent of a double budget.</summary>
    DoubleBalance,

    /// <summary>The type that the term returns.</summary>
    OwnType,
}

/// <summary>A formula, and what has to be done before it can be used.</summary>
/// <param name="Form">Its values are numbered as the inputs are.</param>
/// <param name="Inputs">Every run-time value that planning met.</param>
/// <param name="Passed">The numbers of those that the formula and its exceptions need.</param>
/// <param name="Conditions">Each as the filter that keeps the k where it holds.</param>
/// <param name="Prologue">Reads the inputs, and throws where the term would.</param>
/// <param name="FastPath">Null if the numbers are too large for one.</param>
/// <param name="Search">Null for a total.</param>
internal sealed record ClosedFormPlan(
    ClosedForm Form,
    IReadOnlyList<Input> Inputs,
    IReadOnlyList<int> Passed,
    IReadOnlyList<Filter> Conditions,
    Prologue Prologue,
    FastPathPlan? FastPath,
    SearchPlan? Search) : SumPlan
{
    /// <summary>For the calls in which the formula is not known to be right. Null if there are none.</summary>
    public LoopPlan? Loop { get; init; }

    /// <summary>Whether a short range takes that loop, as the term can round.</summary>
    public bool LoopsIfShort { get; init; }

    /// <summary>What an addend's k must pass.</summary>
    public IEnumerable<Filter> FiltersOf(Addend addend) =>
        addend.Product.Outcomes.Select(outcome => Filter.Of(outcome, Conditions));
}
