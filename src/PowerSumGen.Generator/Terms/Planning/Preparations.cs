using System.Numerics;

namespace PowerSumGen.Generator.Terms;

/// <summary>What a closed form does before its formula: just what the term would do for the k that are reached.</summary>
/// <param name="Straight">Done once, in this order.</param>
/// <param name="Walked">
/// Done again at each k that needs something new, lowest k first. That is how an inverse stops before a throw
/// that it cannot afford, and how the first of two exceptions is the one that comes out.
/// </param>
/// <param name="Locals">The nodes that are kept in a local. Any other is written where it is used.</param>
internal sealed record Preparations(
    IReadOnlyList<Preparation> Straight, IReadOnlyList<Preparation> Walked, IReadOnlyList<NodeId> Locals)
{
    public IEnumerable<Preparation> All => Straight.Concat(Walked);

    /// <summary>Whether anything depends on the range, which must then be known not to be empty.</summary>
    public bool NeedRange => All.Any(preparation => preparation.HasEffects || preparation.Reach is not null);
}

/// <summary>One thing to do if the range has a k in Reach. Reach is null for every k.</summary>
internal abstract record Preparation(Reach? Reach, bool HasEffects)
{
    /// <summary>Whether some range gets to it only after its first k.</summary>
    public bool MayComeLater => Reach?.Regions.Any(region => !region.IsDecidedAtFirst) == true;
}

/// <summary>Evaluates a node. One that has effects is evaluated at most once a call.</summary>
internal sealed record Evaluate(NodeId Node, Reach? Reach, bool HasEffects) : Preparation(Reach, HasEffects);

/// <summary>Calls the term for a k that is in doubt, and keeps the result as an input.</summary>
internal sealed record CallInDoubt(BigInteger K, int Input, Reach Reach) : Preparation(Reach, HasEffects: true);

/// <summary>Calls the term for the first k at which it throws.</summary>
internal sealed record CallToThrow(Reach? Reach) : Preparation(Reach, HasEffects: true);

/// <summary>Copies a floating input, but as 0 if it is not finite and no k computes its result from it.</summary>
internal sealed record CopyIfUsed(int From, int To, Reach Reach) : Preparation(Reach, HasEffects: false);

/// <summary>A set of k, as the union of some regions.</summary>
internal sealed record Reach(IReadOnlyList<Region> Regions)
{
    public IEnumerable<int> Inputs => Regions.SelectMany(region => region.Filters).SelectMany(filter => filter.Inputs);
}

/// <summary>The k of an interval that pass some filters.</summary>
/// <param name="Filters">Known at run time.</param>
/// <param name="First">Null if there is no lower end.</param>
/// <param name="Last">Null if there is no upper end.</param>
/// <param name="Pattern">A '1' for each residue that belongs, and a '0' for the others. Null if all do.</param>
internal sealed record Region(IReadOnlyList<Filter> Filters, BigInteger? First, BigInteger? Last, string? Pattern)
{
    /// <summary>Whether a range that has any k in it has its first k in it.</summary>
    public bool IsDecidedAtFirst => First is null && Pattern is null && Filters.All(filter => filter.KeepsLowerK);
}
