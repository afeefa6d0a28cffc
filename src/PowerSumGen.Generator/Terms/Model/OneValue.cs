namespace PowerSumGen.Generator.Terms.Model;

/// <summary>
/// An expression without k has one value in a sum. A formula takes a plain sum or product exactly, but only if nothing
/// in the term looks at the value that C# gives it.
/// </summary>
internal static class OneValue
{
    /// <summary>The steps without k that may overflow, and that must then be what C# makes them.</summary>
    /// <param name="body">The term.</param>
    /// <param name="evaluated">Some more nodes that generated code evaluates, and with them all that they are made of.</param>
    public static HashSet<NodeId> AsInCSharp(TermBody body, IEnumerable<NodeId> evaluated)
    {
        IEnumerable<NodeId> lookedAt =
        [
            .. body.Nodes.Where(node => LooksAtOperands(body, node)).SelectMany(node => node.Operands),
            .. body.Ids.Where(id => body[id].Kind == NodeKind.ShiftLeft && !IsPlainInput(body, body[id].Operands[0])),
            .. evaluated,
        ];
        HashSet<NodeId> steps = Slices.Backward(
            lookedAt.Where(id => !body[id].HasIndex), id => body[id].Kind == NodeKind.Folded ? [] : body[id].Operands);

        var ranges = new ValueRanges(body);
        steps.RemoveWhere(id => !IsPlainStep(body[id]) || !ranges.MayOverflow(id));
        return steps;
    }

    private static bool IsPlainStep(Node node) => node is
    {
        Kind: NodeKind.Add or NodeKind.Subtract or NodeKind.Multiply or NodeKind.Negate or NodeKind.ShiftLeft,
        Expression: not null,
    };

    // It compares, chooses, shifts, masks or narrows them, or hands them to something that only C# can evaluate.
    private static bool LooksAtOperands(TermBody body, Node node) => node.Kind switch
    {
        NodeKind.Less or NodeKind.LessOrEqual or NodeKind.Equal or NodeKind.Order or NodeKind.Choose => true,
        NodeKind.ShiftLeft or NodeKind.ShiftRight or NodeKind.Mask or NodeKind.Value => true,
        NodeKind.Quotient or NodeKind.Remainder => true,
        NodeKind.Convert => !node.IsFloating && !IsWidening(body, node),
        _ => false,
    };

    private static bool IsWidening(TermBody body, Node cast) => cast.Type!.Holds(body[cast.Operands[0]].Type!);

    // A parameter, a field or a property, perhaps in a wider type.
    private static bool IsPlainInput(TermBody body, NodeId id)
    {
        while (body[id].Kind == NodeKind.Wrap || (body[id].Kind == NodeKind.Convert && IsWidening(body, body[id])))
        {
            id = body[id].Operands[0];
        }

        return body[id].Expression?.Operator is Operator.Variable or Operator.Member;
    }
}
