using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Decides which nodes generated code evaluates, and when. Each planner makes one prologue.</summary>
internal sealed class ProloguePlanner(ExpandedTerm term, PathConditions paths)
{
    // Each clause on k takes room in the stack frame of the partial method, which must stay small.
    private const int MostClauses = 256;
    private const int MostFilterOperations = 1024;

    private readonly TermBody body = term.Body;
    private readonly HashSet<NodeId> needed = [];
    private readonly HashSet<NodeId> roots = [];

    /// <param name="results">The nodes that the formula needs.</param>
    /// <param name="before">Steps that come before the term's own effects at each k.</param>
    /// <param name="after">Steps that come after them, and after the results.</param>
    /// <param name="isInverse">Whether the range may end before any k.</param>
    public Prologue Plan(IReadOnlyList<NodeId> results, IEnumerable<Step> before, IReadOnlyList<Step> after, bool isInverse)
    {
        FindNeeded([.. results, .. after.SelectMany(NodesUsedBy)]);
        HashSet<NodeId> ordered = OrderedNodes();
        List<Step> effects = [.. before, .. EffectOrder.Of(term, ordered, paths)];
        List<NodeId> locals = Locals.Choose(body, needed, roots);

        // An empty step stands for the place where the results are due.
        List<Step> all = [.. effects, new Evaluate([], null, HasEffects: false), .. after];
        int roundsStart = NeedsRounds(all, isInverse) ? all.FindIndex(step => step.MayComeLater) : all.Count;
        var schedule = new Schedule(body, ordered, [.. locals], all.Skip(roundsStart));
        for (int i = 0; i < all.Count; i++)
        {
            schedule.Add(all[i], i == effects.Count ? results : NodesUsedBy(all[i]), isInRounds: i >= roundsStart);
        }

        var (once, rounds) = schedule.Finish();
        List<Clause> clauses = [.. once.Concat(rounds).SelectMany(step => step.When?.Clauses ?? []).Where(DependsOnK)];
        int filterOperations = clauses.SelectMany(clause => clause.Filters).Sum(filter => filter.Size);
        Limits.Require(clauses.Count <= MostClauses && filterOperations <= MostFilterOperations, Limit.Size);
        return new Prologue([.. once, .. rounds], once.Count, locals, paths.Range);
    }

    private static bool DependsOnK(Clause clause) =>
        clause is not { First: null, Last: null, Pattern: null } || !clause.Filters.All(filter => filter is FlagFilter);

    // A total can test its whole range at once, unless that could change which effect comes first.
    private static bool NeedsRounds(List<Step> steps, bool isInverse)
    {
        if (isInverse)
        {
            return steps.Exists(step => step.MayComeLater);
        }

        List<Step> late = [.. steps.Where(step => step.HasEffects).SkipWhile(step => !step.MayComeLater)];
        bool hasSeveralConditions = late.Exists(step => !ReferenceEquals(step.When, late[0].When));
        bool throwsInSeveralClauses = late.Exists(step => step is CallToThrow { When.Clauses.Count: > 1 });
        return hasSeveralConditions || throwsInSeveralClauses;
    }

    private IEnumerable<NodeId> NodesOf(IEnumerable<int>? inputs) => (inputs ?? [])
        .Where(input => input < term.Inputs.Count)
        .Select(input => term.Inputs[input].Node!.Value);

    private IEnumerable<NodeId> NodesUsedBy(Step step) => NodesOf(step.When?.Inputs).Concat(step switch
    {
        Evaluate evaluate => evaluate.Nodes.SelectMany(id => body[id].Operands),
        CopyIfUsed copy => NodesOf([copy.From]),
        LoopIfNotFinite check => NodesOf([check.Input]),
        LoopUnlessSafe check => NodesOf(check.Watch.Inputs),
        _ => [],
    });

    // What can throw is needed even if its value is not, unless it is arithmetic that the formula does without overflow.
    private void FindNeeded(IEnumerable<NodeId> results)
    {
        bool IsLeftToCSharp(NodeId id) => body[id].Kind == NodeKind.Value || term.InputOf.ContainsKey(id);
        IEnumerable<NodeId> Tested(Expansion set) => NodesOf(paths.Of(set)?.Inputs);

        ILookup<NodeId?, Expansion> setsOf =
            body.Effects.ToLookup(effect => effect.Node, effect => term.Predicates[effect.When].Holds);
        Stack<NodeId> waiting =
            new(body.Ids.Where(id => body[id].Expression?.Effect >= EffectKind.MayThrow && IsLeftToCSharp(id)));
        void NeedByName(IEnumerable<NodeId> ids) => ids.Where(roots.Add).ToList().ForEach(waiting.Push);

        NeedByName(results);
        NeedByName(setsOf[null].SelectMany(Tested));
        bool readsAreOrdered = CanWriteMemory();
        while (waiting.Count > 0)
        {
            NodeId id = waiting.Pop();
            if (needed.Add(id) && body[id].Expression is { IsLiteral: false, Effect: var effect })
            {
                body[id].Operands.ToList().ForEach(waiting.Push);
                NeedByName(effect > EffectKind.Reads || readsAreOrdered ? setsOf[id].SelectMany(Tested) : []);
            }
        }
    }

    private bool CanWriteMemory() => body.Nodes.Any(node => node.Expression?.Effect >= EffectKind.Initializes);

    // Where no static constructor runs, nothing could tell when a field is read.
    private HashSet<NodeId> OrderedNodes()
    {
        EffectKind least = CanWriteMemory() ? EffectKind.Reads : EffectKind.MayThrow;
        return [.. needed.Where(id => body[id].Expression!.Effect >= least)];
    }
}
