namespace PowerSumGen.Generator.Terms;

/// <summary>Finds the numbers that flow into an operation which a small change in them could tip over.</summary>
internal static class Slices
{
    /// <summary>Those that feed a comparison, or a cast to an integer.</summary>
    public static HashSet<NodeId> WhoseRoundingMatters(TermBody body) => Of(body, node => node.Kind switch
    {
        NodeKind.Less or NodeKind.LessOrEqual or NodeKind.Equal => true,
        NodeKind.Order => node.HasValues,
        NodeKind.Convert => !node.IsFloating && body[node.Operands[0]].IsFloating,
        _ => false,
    });

    /// <summary>Those that feed a comparison, /, % or a shift to the right.</summary>
    public static HashSet<NodeId> WhoseWrappingMatters(TermBody body) => Of(body, node => node.Kind
        is NodeKind.Less or NodeKind.LessOrEqual or NodeKind.Equal or NodeKind.Order
        or NodeKind.Divide or NodeKind.Quotient or NodeKind.Remainder or NodeKind.ShiftRight);

    /// <summary>The operands that a node's value is computed from. The condition of a ?: only chooses.</summary>
    public static IEnumerable<NodeId> NumericOperands(Node node) => node.Kind switch
    {
        NodeKind.Value or NodeKind.Folded or NodeKind.Not or NodeKind.And => [],
        NodeKind.Choose => node.Operands.Skip(1),
        _ => node.Operands,
    };

    private static HashSet<NodeId> Of(TermBody body, Func<Node, bool> isSensitive)
    {
        HashSet<NodeId> slice = [];
        foreach (NodeId id in body.Ids.Reverse().Where(id => slice.Contains(id) || isSensitive(body[id])))
        {
            slice.UnionWith(NumericOperands(body[id]));
        }

        return slice;
    }
}
