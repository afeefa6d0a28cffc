using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms.Model;

/// <summary>What a term computes, with its locals, branches and helpers resolved.</summary>
/// <param name="Nodes">Each refers only to earlier ones, so no pass over a term needs recursion.</param>
/// <param name="Effects">What the term does that could be seen from outside, in the order in which it does it.</param>
/// <param name="Result">The node that it returns.</param>
/// <param name="Bindings">The user's symbols that its names were taken to mean.</param>
internal sealed record TermBody(Sequence<Node> Nodes, Sequence<Effect> Effects, NodeId Result, Sequence<string> Bindings)
{
    /// <summary>Each step on numbers, with each condition under which the term gets to it.</summary>
    public Sequence<Effect> Visits { get; init; } = new([]);

    public Node this[NodeId id] => Nodes[id.Position];

    public IEnumerable<NodeId> Ids => Enumerable.Range(0, Nodes.Count).Select(position => new NodeId(position));
}

internal readonly record struct NodeId(int Position);

/// <summary>The term reads something, evaluates something, or throws.</summary>
/// <param name="Node">Null for a throw.</param>
/// <param name="When">The condition under which it gets there.</param>
internal sealed record Effect(NodeId? Node, NodeId When);

/// <summary>One value that a term computes: a number, a condition, or anything else that has no k in it.</summary>
/// <param name="Kind">What it does with its operands.</param>
/// <param name="Type">Null for all but a number.</param>
/// <param name="Operands">Earlier nodes.</param>
internal sealed record Node(NodeKind Kind, NumberType? Type, Sequence<NodeId> Operands)
{
    public bool IsCondition { get; init; }

    public bool HasIndex { get; init; }

    /// <summary>Whether it depends on something that is known only at run time.</summary>
    public bool HasValues { get; init; }

    /// <summary>The value of a constant. For a condition, 1 or 0.</summary>
    public Fraction? Number { get; init; }

    /// <summary>The condition under which the term reaches it, for a node with k that may be right only there.</summary>
    public NodeId? When { get; init; }

    /// <summary>Null if it has k in it, or if generated code cannot evaluate it.</summary>
    public Expression? Expression { get; init; }

    /// <summary>How people write it, for a step that has no Expression.</summary>
    public Expression? Spelling { get; init; }

    public bool IsFloating => Type is { IsFloating: true };

    public bool MayBeRealPower => HasIndex && IsFloating
        && Kind is NodeKind.Power or NodeKind.Divide or NodeKind.SquareRoot or NodeKind.CubeRoot or NodeKind.Exponential;
}
