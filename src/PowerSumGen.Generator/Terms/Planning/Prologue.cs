using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>What a closed form does before its formula: what the loop would do, in its order, without the repeats.</summary>
/// <param name="Steps">In the term's own order.</param>
/// <param name="RoundsStart">
/// The steps from this position on are gone through in rounds, one for each k that needs something new, lowest first.
/// That is how an inverse stops before a throw that it cannot afford, and how reads keep their order across k.
/// </param>
/// <param name="Locals">The nodes that are kept in a local. Any other is written where it is used.</param>
/// <param name="Range">The k that can have effects. Null for all.</param>
internal sealed record Prologue(IReadOnlyList<Step> Steps, int RoundsStart, IReadOnlyList<NodeId> Locals, IntegerRange? Range)
{
    public bool HasRounds => RoundsStart < Steps.Count;

    /// <summary>Whether anything depends on the range, which must then be known not to be empty.</summary>
    public bool NeedsRange => Steps.Any(step => step.HasEffects || step.When is not null || step is LoopUnlessSafe);

    /// <summary>Whether its k may be beyond the range of long.</summary>
    public bool IsWide => !(Range is { } range && IntegerRange.Signed(64).Contains(range));

    /// <summary>Whether some step can hand a call over to the loop.</summary>
    public bool MayFallBack => Steps.Any(step => step is LoopUnlessSafe or LoopIfNotFinite);

    /// <summary>Null if no step of the term is watched.</summary>
    public Watch? Watch => Steps.OfType<LoopUnlessSafe>().SingleOrDefault()?.Watch;
}

/// <summary>One thing to do if the range has a k that meets a path condition, which is null for every k.</summary>
internal abstract record Step(PathCondition? When, bool HasEffects)
{
    /// <summary>Whether some range gets to it only after its first k.</summary>
    public virtual bool MayComeLater => When?.Clauses.Any(clause => !clause.IsDecidedAtFirst) == true;
}

/// <summary>Evaluates some nodes in turn. Those that have effects are evaluated at most once a call.</summary>
internal sealed record Evaluate(IReadOnlyList<NodeId> Nodes, PathCondition? When, bool HasEffects) : Step(When, HasEffects);

/// <summary>Calls the term for a k that is in doubt, and keeps the result as an input.</summary>
internal sealed record CallInDoubt(BigInteger K, int Input) : Step(PathCondition.At(K), HasEffects: true);

/// <summary>Calls the term for the first k at which it throws.</summary>
internal sealed record CallToThrow(PathCondition? When) : Step(When, HasEffects: true);

/// <summary>Hands the call over to the loop if a watched step may wrap or round. An inverse first looks before that k.</summary>
internal sealed record LoopUnlessSafe(Watch Watch, bool IsInverse) : Step(When: null, HasEffects: false)
{
    public override bool MayComeLater => IsInverse;
}

/// <summary>Hands the call over to the loop if some k computes its result from an input which is not finite.</summary>
internal sealed record LoopIfNotFinite(int Input, PathCondition? When) : Step(When, HasEffects: false);

/// <summary>Copies a floating input, but as 0 if it is not finite and no k computes its result from it.</summary>
internal sealed record CopyIfUsed(int From, int To, PathCondition When) : Step(When, HasEffects: false);

/// <summary>The k at which a term gets to some place, as those that meet any one of some clauses.</summary>
internal sealed record PathCondition(IReadOnlyList<Clause> Clauses)
{
    public IEnumerable<int> Inputs => Clauses.SelectMany(clause => clause.Filters).SelectMany(filter => filter.Inputs);

    public static PathCondition At(BigInteger k) => new([new([], k, k, null)]);
}

/// <summary>The k of an interval that pass some filters.</summary>
/// <param name="Filters">Known at run time.</param>
/// <param name="First">Null if there is no lower end.</param>
/// <param name="Last">Null if there is no upper end.</param>
/// <param name="Pattern">A '1' for each residue that belongs, and a '0' for the others. Null if all do.</param>
internal sealed record Clause(IReadOnlyList<Filter> Filters, BigInteger? First, BigInteger? Last, string? Pattern)
{
    /// <summary>Whether a range that has any k in it has its first k in it.</summary>
    public bool IsDecidedAtFirst => First is null && Pattern is null && Filters.All(filter => filter.KeepsLowerK);
}
