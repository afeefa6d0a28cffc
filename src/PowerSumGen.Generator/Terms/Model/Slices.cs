namespace PowerSumGen.Generator.Terms.Model;

/// <summary>Sets of nodes. A backward slice is all that some nodes are computed from.</summary>
internal static class Slices
{
    private const int MostBranchesExpanded = 8;

    public static HashSet<NodeId> Backward(IEnumerable<NodeId> roots, Func<NodeId, IEnumerable<NodeId>> operandsOf)
    {
        HashSet<NodeId> slice = [];
        Stack<NodeId> waiting = new(roots);
        while (waiting.Count > 0)
        {
            NodeId id = waiting.Pop();
            if (slice.Add(id))
            {
                operandsOf(id).ToList().ForEach(waiting.Push);
            }
        }

        return slice;
    }

    /// <summary>The choices and conditions without k that rest on more run-time conditions than are worth expanding.</summary>
    public static HashSet<NodeId> WithManyBranches(TermBody body)
    {
        Dictionary<NodeId, List<NodeId>> tests = [];
        HashSet<NodeId> branchy = [];
        foreach (NodeId id in body.Ids)
        {
            Node node = body[id];
            bool isTest = node is { IsCondition: true, HasValues: true, Kind: not (NodeKind.And or NodeKind.Not) };
            tests[id] = isTest ? [id]
                : node.Kind == NodeKind.Value || node.HasIndex ? []
                : [.. node.Operands.SelectMany(operand => tests[operand]).Distinct().Take(MostBranchesExpanded + 1)];
            if (node is { Kind: NodeKind.Choose or NodeKind.And, Expression: not null } && tests[id].Count > MostBranchesExpanded)
            {
                branchy.Add(id);
            }
        }

        return branchy;
    }

    /// <summary>Those that feed a comparison, or a cast to an integer.</summary>
    public static HashSet<NodeId> WhoseRoundingMatters(TermBody body) =>
        Of(body, node => IsComparison(node) || IsCastToInteger(body, node));

    /// <summary>Those that feed a comparison that rounding could decide.</summary>
    public static HashSet<NodeId> Compared(TermBody body) => Of(body, IsComparison);

    /// <summary>The operands that a node's value is computed from. The condition of a ?: only chooses.</summary>
    public static IEnumerable<NodeId> NumericOperands(Node node) => node.Kind switch
    {
        NodeKind.Value or NodeKind.Folded or NodeKind.Not or NodeKind.And => [],
        NodeKind.Choose => node.Operands.Skip(1),
        _ => node.Operands,
    };

    private static bool IsComparison(Node node) =>
        node is { Kind: NodeKind.Less or NodeKind.LessOrEqual or NodeKind.Equal } or { Kind: NodeKind.Order, HasValues: true };

    private static bool IsCastToInteger(TermBody body, Node node) =>
        node is { Kind: NodeKind.Convert, IsFloating: false } && body[node.Operands[0]].IsFloating;

    private static HashSet<NodeId> Of(TermBody body, Func<Node, bool> isSensitive) =>
        Backward(body.Nodes.Where(isSensitive).SelectMany(NumericOperands), id => NumericOperands(body[id]));
}
