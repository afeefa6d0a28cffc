using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Terms;

/// <summary>
/// A floating input that is not finite makes the total NaN, but only if some k computes its result from it.
/// </summary>
internal static class FloatingUses
{
    /// <summary>Marks the inputs that every k uses, and adds a copy of each that only some do.</summary>
    public static List<CopyIfUsed> Plan(TermBody body, Expander expander, PathConditions reaches)
    {
        List<Input> inputs = expander.Values.Inputs;
        List<CopyIfUsed> copies = [];
        foreach (var (id, users) in UsersOfEachInput(body, expander).Where(use => !use.Users.IsZero).Reverse())
        {
            if (body[id].Kind == NodeKind.NotFinite)
            {
                expander.Current = id;
                throw new ObstacleException(Obstacle.NotFinite);
            }

            int input = expander.InputOf(id)!.Value;
            if (reaches.Of(users) is { } reach)
            {
                inputs.Add(inputs[input] with { Node = null, MustBeFinite = true });
                copies.Add(new CopyIfUsed(input, inputs.Count - 1, reach));
            }
            else
            {
                inputs[input] = inputs[input] with { MustBeFinite = true };
            }
        }

        return copies;
    }

    // Backwards from the result, each node hands the k that use it on to its operands.
    private static IEnumerable<(NodeId Input, Expansion Users)> UsersOfEachInput(TermBody body, Expander expander)
    {
        HashSet<NodeId> dependents = ForwardSlice(body, expander);
        Dictionary<NodeId, Expansion> users = new() { [body.Result] = expander.Constant(1) };
        foreach (NodeId id in body.Ids.Reverse().Where(id => dependents.Contains(id) && users.ContainsKey(id)))
        {
            Node node = body[id];
            if (expander.InputOf(id) is not null)
            {
                yield return (id, users[id]);
                continue;
            }

            Predicate? choice = node.Kind == NodeKind.Choose ? expander.PredicateOf(node.Operands[0]) : null;
            foreach (NodeId operand in Slices.NumericOperands(node).Where(dependents.Contains))
            {
                Expansion passed = choice is null
                    ? users[id]
                    : users[id] * (operand == node.Operands[1] ? choice.Holds : choice.Fails);
                users[operand] = users.TryGetValue(operand, out Expansion? others) ? PathConditions.Union(others, passed) : passed;
            }
        }
    }

    // The floating inputs, and the numbers that are computed from one.
    private static HashSet<NodeId> ForwardSlice(TermBody body, Expander expander)
    {
        HashSet<NodeId> dependents = [];
        foreach (NodeId id in body.Ids.Where(id => body[id].Type is not null))
        {
            if (expander.InputOf(id) is null
                ? Slices.NumericOperands(body[id]).Any(dependents.Contains)
                : body[id].IsFloating)
            {
                dependents.Add(id);
            }
        }

        return dependents;
    }
}
