namespace PowerSumGen.Generator.Terms;

/// <summary>
/// Chooses the nodes that generated code keeps in a local. It writes any other inside the one node that uses it.
/// </summary>
internal static class Locals
{
    private const int DeepestExpression = 4;

    /// <param name="body">The term.</param>
    /// <param name="needed">The nodes that generated code evaluates.</param>
    /// <param name="inputs">Those of them that the formula or a filter uses.</param>
    /// <param name="visitsOf">The conditions under which the term evaluates each node.</param>
    public static List<NodeId> Choose(
        TermBody body, ISet<NodeId> needed, ISet<NodeId> inputs, ILookup<NodeId?, NodeId> visitsOf)
    {
        ILookup<NodeId, NodeId> usersOf = (
            from user in needed
            where body[user].Recipe!.Form != RecipeForm.Literal
            from operand in body[user].Operands
            select (operand, user)).ToLookup(use => use.operand, use => use.user);

        // A link in a chain such as config.Shop.Price is read just when the next link is.
        bool IsLinkTo(NodeId id, NodeId user) => body[user].Recipe is { Form: RecipeForm.Member, HasEffects: true }
            && visitsOf[id].Count() == 1 && visitsOf[id].SequenceEqual(visitsOf[user]);

        List<NodeId> locals = [];
        Dictionary<NodeId, int> depths = [];
        foreach (NodeId id in needed.OrderBy(id => id.Position))
        {
            Recipe recipe = body[id].Recipe!;
            int depth = 1
                + body[id].Operands
                    .Select(operand => depths.TryGetValue(operand, out int inner) ? inner : 0)
                    .DefaultIfEmpty()
                    .Max();
            bool isLocal = recipe.Form switch
            {
                RecipeForm.Name => false,
                RecipeForm.Literal => inputs.Contains(id) || usersOf[id].Any(user => CompilerCouldReject(body, user)),
                _ =>
                    inputs.Contains(id)
                        || depth > DeepestExpression
                        || usersOf[id].ToList() is not [var user]
                        || (recipe.HasEffects && !IsLinkTo(id, user)),
            };
            depths[id] = isLocal || recipe.Form is RecipeForm.Name or RecipeForm.Literal ? 0 : depth;
            locals.AddRange(isLocal ? [id] : []);
        }

        return locals;
    }

    // Where the term has a variable, we may have the constant that it holds. The compiler would see it overflow, or
    // divide by 0.
    private static bool CompilerCouldReject(TermBody body, NodeId id)
    {
        Node node = body[id];
        bool IsLiteral(NodeId operand) => body[operand].Recipe!.Form == RecipeForm.Literal;
        bool divides = node.Recipe!.Format.Contains(" / ") || node.Recipe.Format.Contains(" % ");
        bool isHarmlessCast = node.Kind == NodeKind.Convert && !node.Recipe.HasEffects;
        return (node.Operands.All(IsLiteral)
            && !isHarmlessCast
            && !node.Recipe.Format.StartsWith("global::", StringComparison.Ordinal))
            || (divides && node.Recipe.HasEffects && IsLiteral(node.Operands[1]));
    }
}
