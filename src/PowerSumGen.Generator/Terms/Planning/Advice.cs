using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Tries out the rewrite that an obstacle suggests, so that it is shown only if it leads to a closed form.</summary>
internal static class Advice
{
    public static bool Holds(Obstacle obstacle, TermBody body, NodeId? at, Func<TermBody, bool> hasClosedForm) =>
        obstacle.Rewrite switch
        {
            null => true,
            Obstacle.Split => Summands(body) is { Count: > 1 } parts && parts.All(part => hasClosedForm(Only(body, part))),
            _ => at is { } node && hasClosedForm(Mended(body, node)),
        };

    private static HashSet<NodeId> Summands(TermBody body)
    {
        bool IsSum(NodeId id) => body[id] is { Kind: NodeKind.Add or NodeKind.Subtract or NodeKind.Convert, HasIndex: true };
        return [.. Slices.Backward([body.Result], id => IsSum(id) ? body[id].Operands : []).Where(id => !IsSum(id))];
    }

    // The term that returns one node. Constants take the place of all that it does not need.
    private static TermBody Only(TermBody body, NodeId result)
    {
        HashSet<NodeId> kept =
            Slices.Backward([result], id => body[id].When is { } when ? [when, .. body[id].Operands] : body[id].Operands);
        Node Blank(Node node) =>
            node with { Kind = NodeKind.Constant, Operands = new([]), Number = 1, Expression = new(Operator.Literal) };
        var nodes = body.Ids.Select(id => kept.Contains(id) ? body[id] : Blank(body[id]));
        return body with { Nodes = new(nodes), Effects = new([]), Visits = new([]), Result = result };
    }

    // The term with something harmless in place of the node at fault: k for a number, and true for a condition.
    private static TermBody Mended(TermBody body, NodeId at)
    {
        Node mended =
            body[at] with { Kind = body[at].IsCondition ? NodeKind.Constant : NodeKind.Index, Operands = new([]), Number = 1 };
        return body with { Nodes = new(body.Ids.Select(id => id == at ? mended : body[id])) };
    }
}
