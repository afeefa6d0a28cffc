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

    /// <summary>Whether a node with k casts an unsigned number to the signed type of the same width.</summary>
    public static bool CastsBack(TermBody body, Node node) =>
        node is { HasIndex: true, Kind: NodeKind.Convert, Type.IsUnsigned: false }
        && body[node.Operands[0]].Type is { IsUnsigned: true } from && from.Bits == node.Type.Bits;

    /// <summary>In (int)((a - b) * k) on unsigned numbers, the cast undoes the wrap, so the exact difference is what counts.</summary>
    public static HashSet<NodeId> CastBack(TermBody body) => Backward(
        body.Nodes.Where(node => CastsBack(body, node)).Select(cast => cast.Operands[0]),
        id => body[id].Kind is NodeKind.Add or NodeKind.Subtract or NodeKind.Multiply ? body[id].Operands : []);

    /// <summary>The integers without k in which some step depends on the bits that an earlier one has lost.</summary>
    public static HashSet<NodeId> DependingOnBits(TermBody body)
    {
        HashSet<NodeId> castBack = CastBack(body);
        HashSet<NodeId> found = [];
        foreach (NodeId id in body.Ids.Where(id => body[id] is { Expression: not null, Type.IsFloating: false }))
        {
            Node node = body[id];
            bool mayWrap = node is { Kind: NodeKind.Subtract, Type.IsUnsigned: true }
                || (node.Kind == NodeKind.Convert && !node.Type!.Holds(body[node.Operands[0]].Type!));
            bool dependsOnBits = node.Kind is NodeKind.ShiftRight or NodeKind.Quotient or NodeKind.Remainder
                || (mayWrap && !castBack.Contains(id));
            if (dependsOnBits || NumericOperands(node).Any(found.Contains))
            {
                found.Add(id);
            }
        }

        return found;
    }

    /// <summary>Those that feed a comparison, or a cast to an integer.</summary>
    public static HashSet<NodeId> WhoseRoundingMatters(TermBody body) =>
        Of(body, node => IsComparison(node) || IsCastToInteger(body, node));

    /// <summary>Those that feed a comparison that rounding could decide.</summary>
    public static HashSet<NodeId> Compared(TermBody body) => Of(body, IsComparison);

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

    private static bool IsComparison(Node node) =>
        node is { Kind: NodeKind.Less or NodeKind.LessOrEqual or NodeKind.Equal } or { Kind: NodeKind.Order, HasValues: true };

    private static bool IsCastToInteger(TermBody body, Node node) =>
        node is { Kind: NodeKind.Convert, IsFloating: false } && body[node.Operands[0]].IsFloating;

    private static HashSet<NodeId> Of(TermBody body, Func<Node, bool> isSensitive) =>
        Backward(body.Nodes.Where(isSensitive).SelectMany(NumericOperands), id => NumericOperands(body[id]));
}
