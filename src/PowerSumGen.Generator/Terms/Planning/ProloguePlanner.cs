using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Terms;

/// <summary>Decides which of a term's visits generated code has to repeat, and when.</summary>
internal sealed class ProloguePlanner(TermBody body, Expander expander, PathConditions reaches)
{
    // Each clause is a test in the partial method, whose stack frame must stay small.
    private const int MostRegions = 256;
    private const int MostFilterOperations = 1024;

    private readonly List<Input> inputs = expander.Values.Inputs;
    private readonly Dictionary<NodeId, PathCondition?> reachOf = [];
    private readonly ILookup<NodeId?, NodeId> visitsOf = body.Effects.Distinct()
        .ToLookup(visit => visit.Node, visit => visit.When);
    private readonly HashSet<NodeId> needed = [];
    private readonly HashSet<NodeId> roots = [];

    public Prologue Plan(IEnumerable<int> passed, List<CallInDoubt> calls, List<CopyIfUsed> copies, bool isInverse)
    {
        FindNeeded([
            .. passed,
            .. copies.SelectMany(copy => copy.PathCondition!.Inputs.Append(copy.From)),
            .. visitsOf[null].SelectMany(when => ReachOf(when)?.Inputs ?? []),
        ]);
        List<NodeId> locals = Locals.Choose(body, needed, roots, visitsOf);
        List<Step> all = [.. calls, .. InTermOrder(locals), .. copies];
        List<Clause> clauses = [.. all.SelectMany(preparation => preparation.PathCondition?.Clauses ?? [])];
        Limits.Require(
            clauses.Count <= MostRegions
                && clauses.Sum(clause => clause.Filters.Sum(filter => filter.Size)) <= MostFilterOperations,
            Limit.Size);

        int walkStart = NeedsWalk(all, isInverse) ? all.FindIndex(preparation => preparation.MayComeLater) : all.Count;
        return new Prologue([.. all.Take(walkStart)], [.. all.Skip(walkStart)], locals);
    }

    // A total can test its whole range at once, unless that could change which effect comes first.
    private static bool NeedsWalk(List<Step> all, bool isInverse)
    {
        List<Step> fromFirstLater =
            [.. all.Where(preparation => preparation.HasEffects).SkipWhile(preparation => !preparation.MayComeLater)];
        return isInverse
            ? all.Exists(preparation => preparation.MayComeLater)
            : fromFirstLater is [_, _, ..] or [CallToThrow { PathCondition.Clauses.Count: > 1 }];
    }

    private PathCondition? ReachOf(NodeId when)
    {
        if (!reachOf.TryGetValue(when, out PathCondition? reach))
        {
            reachOf[when] = reach = reaches.Of(expander.PredicateOf(when).Holds);
        }

        return reach;
    }

    // What has effects is needed even if its value is not, unless it is arithmetic that the formula does without overflow.
    private void FindNeeded(IEnumerable<int> neededInputs)
    {
        bool IsLeftToCSharp(NodeId id) => body[id].Kind == NodeKind.Value || expander.InputOf(id) is not null;

        Stack<NodeId> waiting = new(body.Ids.Where(id => body[id].Recipe is { HasEffects: true } && IsLeftToCSharp(id)));
        void NeedInputs(IEnumerable<int> numbers)
        {
            foreach (NodeId id in numbers.Select(input => inputs[input].Node).OfType<NodeId>().Where(roots.Add))
            {
                waiting.Push(id);
            }
        }

        NeedInputs(neededInputs);
        while (waiting.Count > 0)
        {
            NodeId id = waiting.Pop();
            if (needed.Add(id) && body[id].Recipe!.Form != RecipeForm.Literal)
            {
                body[id].Operands.ToList().ForEach(waiting.Push);
                NeedInputs(body[id].Recipe!.HasEffects ? visitsOf[id].SelectMany(when => ReachOf(when)?.Inputs ?? []) : []);
            }
        }
    }

    private List<Step> InTermOrder(List<NodeId> locals)
    {
        // A literal has no visit.
        List<Step> preparations =
            [.. locals.Where(id => !visitsOf.Contains(id)).Select(id => new Evaluate(id, null, HasEffects: false))];
        HashSet<NodeId> isLocal = [.. locals], settled = [.. needed.Where(id => !visitsOf.Contains(id))];
        HashSet<Effect> done = [];
        foreach (Effect visit in body.Effects)
        {
            if (visit.Node is not { } id)
            {
                preparations.AddRange(done.Add(visit) ? Throws(ReachOf(visit.When)) : []);
            }
            else if (needed.Contains(id) && !settled.Contains(id))
            {
                // What has no effects is evaluated whether or not it is reached, and again while an operand may still
                // change.
                bool hasEffects = body[id].Recipe!.HasEffects;
                PathCondition? reach = hasEffects && !IsReachedByEveryK(id) ? ReachOf(visit.When) : null;
                if (isLocal.Contains(id) && (!hasEffects || done.Add(visit)))
                {
                    preparations.Add(new Evaluate(id, reach, hasEffects));
                }

                if (hasEffects ? reach is null : body[id].Operands.All(settled.Contains))
                {
                    settled.Add(id);
                }
            }
        }

        return preparations;
    }

    // As in k < 10 ? config.Price : config.Price * k. But a throw between two visits may be what protects the second.
    private bool IsReachedByEveryK(NodeId id)
    {
        var between = body.Effects.SkipWhile(visit => visit.Node != id).Reverse().SkipWhile(visit => visit.Node != id);
        return visitsOf[id].Count() > 1
            && !between.Any(visit => visit.Node is null && ReachOf(visit.When) is not { Clauses.Count: 0 })
            && body[id].Operands.All(operand => body[operand].Recipe!.Form is RecipeForm.Name or RecipeForm.Member)
            && reaches.Of(visitsOf[id].Select(when => expander.PredicateOf(when).Holds).Aggregate(PathConditions.Union)) is null;
    }

    // What the first k decides is tested by itself, as that needs no search for the k.
    private static IEnumerable<CallToThrow> Throws(PathCondition? reach) => reach is null
        ? [new(null)]
        : reach.Clauses
            .GroupBy(clause => clause.IsDecidedAtFirst)
            .OrderBy(group => !group.Key)
            .Select(group => new CallToThrow(new([.. group])));
}
