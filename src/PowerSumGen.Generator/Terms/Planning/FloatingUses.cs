using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>
/// A floating input that is not finite makes a call loop, but only if some k computes its result from it.
/// </summary>
internal static class FloatingUses
{
    /// <summary>Each floating input that the result is computed from, with the set of k that do so.</summary>
    public static List<(int Input, Expansion Users)> Of(ExpandedTerm term)
    {
        TermBody body = term.Body;
        HashSet<NodeId> dependents = ForwardSlice(term);
        List<(int, Expansion)> uses = [];

        // Backwards from the result, each node hands the k that use it on to its operands.
        Dictionary<NodeId, Expansion> users = new() { [body.Result] = Expansion.Of(term.Everywhere) };
        bool IsUsed(NodeId id) => users.ContainsKey(id) && !users[id].IsZero;
        foreach (NodeId id in body.Ids.Reverse().Where(dependents.Contains).Where(IsUsed))
        {
            Node node = body[id];
            if (term.InputOf.TryGetValue(id, out int input))
            {
                uses.Insert(0, node.Kind == NodeKind.NotFinite
                    ? throw new ObstacleException(Obstacle.NotFinite, id)
                    : (input, users[id]));
                continue;
            }

            if (term.LeftOut.ContainsKey(id))
            {
                continue;
            }

            Predicate? choice = node.Kind == NodeKind.Choose ? term.Predicates[node.Operands[0]] : null;
            foreach (NodeId operand in Slices.NumericOperands(node).Where(dependents.Contains))
            {
                Expansion passed = choice is null
                    ? users[id]
                    : users[id] * (operand == node.Operands[1] ? choice.Holds : choice.Fails);
                users[operand] = users.TryGetValue(operand, out Expansion? others)
                    ? PathConditions.Union(others, passed)
                    : passed;
            }
        }

        return uses;
    }

    // The floating inputs, and the numbers that are computed from one.
    private static HashSet<NodeId> ForwardSlice(ExpandedTerm term)
    {
        HashSet<NodeId> dependents = [];
        foreach (NodeId id in term.Body.Ids.Where(id => term.Body[id].Type is not null))
        {
            Node node = term.Body[id];
            if (term.InputOf.ContainsKey(id) ? node.IsFloating : Slices.NumericOperands(node).Any(dependents.Contains))
            {
                dependents.Add(id);
            }
        }

        return dependents;
    }
}
