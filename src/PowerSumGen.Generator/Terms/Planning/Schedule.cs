using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>
/// Lays out a prologue. The effects come in the order given. A local without effects is computed just before a step
/// that uses it, and again if one of its operands has been assigned since.
/// </summary>
/// <param name="body">The term.</param>
/// <param name="ordered">The nodes that only steps with effects assign.</param>
/// <param name="locals">The nodes that are kept in a local.</param>
/// <param name="rounds">The steps that will be gone through repeatedly.</param>
internal sealed class Schedule(TermBody body, ISet<NodeId> ordered, HashSet<NodeId> locals, IEnumerable<Step> rounds)
{
    private readonly List<Step> steps = [];

    // For an ordered node, the time of its last assignment. For any other local, the latest such time among its operands.
    private readonly Dictionary<NodeId, int> versions = [];
    private int time;
    private int? roundsStart;

    /// <summary>The steps that are gone through once, and those that are gone through in rounds.</summary>
    public (List<Step> Once, List<Step> Rounds) Finish() =>
        (Joined(steps.Take(roundsStart ?? steps.Count)), Joined(steps.Skip(roundsStart ?? steps.Count)));

    public void Add(Step step, IEnumerable<NodeId> uses, bool isInRounds)
    {
        if (isInRounds && roundsStart is null)
        {
            roundsStart = steps.Count;
            rounds.ToList().ForEach(NoteAssignments);
        }

        Compute(uses);
        steps.AddRange(step is Evaluate { Nodes.Count: 0 } ? [] : [step]);
        NoteAssignments(step);
    }

    private void NoteAssignments(Step step)
    {
        foreach (NodeId id in (step as Evaluate)?.Nodes ?? [])
        {
            versions[id] = ++time;
        }
    }

    private void Compute(IEnumerable<NodeId> uses)
    {
        Dictionary<NodeId, int> due = [];
        IEnumerable<NodeId> OperandsOf(NodeId id) =>
            ordered.Contains(id) || body[id].Expression!.IsLiteral ? [] : body[id].Operands;
        foreach (NodeId id in Slices.Backward(uses, OperandsOf).OrderBy(id => id.Position))
        {
            bool isAssigned = versions.TryGetValue(id, out int version);
            due[id] = ordered.Contains(id) ? version : OperandsOf(id).Select(operand => due[operand]).Append(0).Max();
            if (!ordered.Contains(id) && locals.Contains(id) && (!isAssigned || version < due[id]))
            {
                versions[id] = due[id];
                steps.Add(new Evaluate([id], null, HasEffects: false));
            }
        }
    }

    // The links of a chain such as config.Shop.Price share one test, unless one of them is also read elsewhere.
    private List<Step> Joined(IEnumerable<Step> part)
    {
        ILookup<NodeId, NodeId> assignments = steps.OfType<Evaluate>().SelectMany(step => step.Nodes).ToLookup(id => id);
        bool CanJoin(Evaluate step) => step.HasEffects && assignments[step.Nodes[0]].Count() == 1;

        List<Step> joined = [];
        foreach (Step step in part)
        {
            if (joined is [.., Evaluate previous] && step is Evaluate next
                && CanJoin(previous) && CanJoin(next) && ReferenceEquals(previous.When, next.When))
            {
                joined[joined.Count - 1] = previous with { Nodes = [.. previous.Nodes, .. next.Nodes] };
            }
            else
            {
                joined.Add(step);
            }
        }

        return joined;
    }
}
