using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>
/// Chooses the nodes that generated code keeps in a local. It writes any other inside the one node that uses it.
/// </summary>
internal static class Locals
{
    private const int DeepestExpression = 4;

    /// <param name="body">The term.</param>
    /// <param name="needed">The nodes that generated code evaluates.</param>
    /// <param name="named">Those of them that the formula or a filter uses.</param>
    public static List<NodeId> Choose(TermBody body, ISet<NodeId> needed, ISet<NodeId> named)
    {
        ILookup<NodeId, NodeId> usersOf = (
            from user in needed
            where !body[user].Expression!.IsLiteral
            from operand in body[user].Operands
            select (operand, user)).ToLookup(use => use.operand, use => use.user);

        List<NodeId> locals = [];
        Dictionary<NodeId, int> depths = [];
        foreach (NodeId id in needed.OrderBy(id => id.Position))
        {
            Expression expression = body[id].Expression!;
            int depth =
                1 + body[id].Operands.Select(operand => depths.TryGetValue(operand, out int inner) ? inner : 0).Append(0).Max();
            bool isLocal = expression switch
            {
                { Operator: Operator.Variable } or { IsAddress: true } => false,
                { IsLiteral: true } => named.Contains(id) || usersOf[id].Any(user => CompilerWouldFold(body, user)),
                _ => named.Contains(id) || expression.Effect > EffectKind.None || usersOf[id].Count() > 1
                    || depth > DeepestExpression,
            };
            depths[id] = isLocal || expression.IsLiteral || expression.Operator == Operator.Variable ? 0 : depth;
            locals.AddRange(isLocal ? [id] : []);
        }

        return locals;
    }

    // Where the term has a variable, we may have the constant that it holds. The compiler would work the result out by
    // rules of its own, or reject an overflow or a division by 0.
    private static bool CompilerWouldFold(TermBody body, NodeId id)
    {
        Node node = body[id];
        bool IsLiteral(NodeId operand) => body[operand].Expression!.IsLiteral;
        return node.Expression switch
        {
            { Operator: Operator.Call } => false,
            { Operator: Operator.Divide or Operator.Remainder, Effect: EffectKind.MayThrow } => IsLiteral(node.Operands[1]),
            _ => node.Operands.All(IsLiteral),
        };
    }
}
