using System.Numerics;

namespace PowerSumGen.Generator.Terms;

/// <summary>What a closed form does before its formula: just what the term would do for the k that are reached.</summary>
/// <param name="Straight">Done once, in this order.</param>
/// <param name="Walked">
/// Done again at each k that needs something new, lowest k first. That is how an inverse stops before a throw
/// that it cannot afford, and how the first of two exceptions is the one that comes out.
/// </param>
/// <param name="Locals">The nodes that are kept in a local. Any other is written where it is used.</param>
internal sealed record Prologue(
    IReadOnlyList<Step> Straight, IReadOnlyList<Step> Walked, IReadOnlyList<NodeId> Locals)
{
    public IEnumerable<Step> All => Straight.Concat(Walked);

    /// <summary>Whether anything depends on the range, which must then be known not to be empty.</summary>
    public bool NeedRange => All.Any(preparation => preparation.HasEffects || preparation.PathCondition is not null);
}

/// <summary>One thing to do if the range has a k in PathCondition. PathCondition is null for every k.</summary>
internal abstract record Step(PathCondition? PathCondition, bool HasEffects)
{
    /// <summary>Whether some range gets to it only after its first k.</summary>
    public bool MayComeLater => PathCondition?.Clauses.Any(clause => !clause.IsDecidedAtFirst) == true;
}

/// <summary>Evaluates a node. One that has effects is evaluated at most once a call.</summary>
internal sealed record Evaluate(NodeId Node, PathCondition? PathCondition, bool HasEffects) : Step(PathCondition, HasEffects);

/// <summary>Calls the term for a k that is in doubt, and keeps the result as an input.</summary>
internal sealed record CallInDoubt(BigInteger K, int Input, PathCondition PathCondition) : Step(PathCondition, HasEffects: true);

/// <summary>Calls the term for the first k at which it throws.</summary>
internal sealed record CallToThrow(PathCondition? PathCondition) : Step(PathCondition, HasEffects: true);

/// <summary>Copies a floating input, but as 0 if it is not finite and no k computes its result from it.</summary>
internal sealed record CopyIfUsed(int From, int To, PathCondition PathCondition) : Step(PathCondition, HasEffects: false);

/// <summary>A set of k, as the union of some clauses.</summary>
internal sealed record PathCondition(IReadOnlyList<Clause> Clauses)
{
    public IEnumerable<int> Inputs => Clauses.SelectMany(clause => clause.Filters).SelectMany(filter => filter.Inputs);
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
