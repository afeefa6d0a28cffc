using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Expanding;

/// <summary>What each node of a term is, as a function of k and the inputs.</summary>
/// <param name="Body">The term.</param>
/// <param name="Everywhere">The set of all the k that it was expanded for.</param>
/// <param name="Callable">Those of them that the term could be called with.</param>
/// <param name="Numbers">The expansion of each number.</param>
/// <param name="Predicates">Where each condition holds.</param>
/// <param name="InputOf">The nodes that have become inputs, each with its number.</param>
/// <param name="Inputs">In the order of their numbers.</param>
/// <param name="Conditions">Each as the filter that keeps the k where it holds.</param>
/// <param name="Doubts">The k at which rounding could decide a comparison, in ascending order.</param>
/// <param name="ExactWithin">For each step whose rounding would matter, the values at which it is what it was taken for.</param>
/// <param name="Cancelled">The floating inputs that a cast is whole without, but only if they are finite.</param>
internal sealed record ExpandedTerm(
    TermBody Body,
    QuasiPolynomial Everywhere,
    QuasiPolynomial Callable,
    IReadOnlyDictionary<NodeId, Expansion> Numbers,
    IReadOnlyDictionary<NodeId, Predicate> Predicates,
    IReadOnlyDictionary<NodeId, int> InputOf,
    IReadOnlyList<Input> Inputs,
    IReadOnlyList<Filter> Conditions,
    IReadOnlyCollection<BigInteger> Doubts,
    IReadOnlyDictionary<NodeId, IntegerRange> ExactWithin,
    IReadOnlyCollection<int> Cancelled)
{
    /// <summary>The real powers, which the expansions take for 0, each with the reason why it is no polynomial.</summary>
    public IReadOnlyDictionary<NodeId, Obstacle> LeftOut { get; init; } = new Dictionary<NodeId, Obstacle>();

    /// <summary>Those, and the nodes that are computed from them.</summary>
    public IReadOnlyCollection<NodeId> Powers { get; init; } = [];
}

/// <summary>A number or a condition that is known only at run time, and is the same for every k.</summary>
/// <param name="Type">Null for a condition.</param>
/// <param name="Node">Null for one that the prologue makes.</param>
internal sealed record Input(NumberType? Type, NodeId? Node)
{
    /// <summary>Whether the polynomial beside a real power is NaN if this is not finite, so that the loop takes over.</summary>
    public bool MustBeFinite { get; init; }

    /// <summary>The number of the input that it is a copy of, if it is one.</summary>
    public int? CopyOf { get; init; }

    /// <summary>The k for which it is what the term returns, if it is that.</summary>
    public BigInteger? InDoubtAt { get; init; }
}

/// <summary>How a term is to be expanded.</summary>
/// <param name="Range">The k to expand it for. Null for all.</param>
/// <param name="TermRange">The k that the term's own parameter can hold. Null for all.</param>
internal sealed record ExpansionOptions(IntegerRange? Range, IntegerRange? TermRange)
{
    /// <summary>Whether to expand only the polynomial part, and leave out each power or quotient that is no polynomial.</summary>
    public bool LeavesOutPowers { get; init; }

    /// <summary>Nodes without k that are to be inputs, though they could be expanded.</summary>
    public IReadOnlyCollection<NodeId> LeftToCSharp { get; init; } = [];
}
