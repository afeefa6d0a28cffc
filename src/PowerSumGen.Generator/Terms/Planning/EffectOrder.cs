using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Turns a term's effects into steps in the same order, less the repeats that can be seen at build time.</summary>
internal static class EffectOrder
{
    /// <param name="term">Gives the effects, and where each happens.</param>
    /// <param name="ordered">The nodes whose place in the order matters.</param>
    /// <param name="paths">Turns a set of k into something that generated code can test.</param>
    public static List<Step> Of(ExpandedTerm term, ISet<NodeId> ordered, PathConditions paths)
    {
        List<Entry> entries = [];
        foreach (Effect effect in term.Body.Effects.Distinct())
        {
            Expansion when = term.Predicates[effect.When].Holds;
            if (effect.Node is not { } node)
            {
                entries.AddRange(when.IsZero ? [] : [new(null, when)]);
            }
            else if (ordered.Contains(node))
            {
                Add(entries, node, when);
            }
        }

        return StepsOf(entries, paths);
    }

    // In 'k < 10 ? config.Price : config.Price * k' the second read joins the first, as no k that makes it does
    // anything in between.
    private static void Add(List<Entry> entries, NodeId node, Expansion when)
    {
        bool Covers(Entry earlier) => earlier.When.Constant == 1 || earlier.When == when;
        if (when.IsZero || entries.Exists(entry => entry.Node == node && Covers(entry)))
        {
            return;
        }

        int previous = entries.FindLastIndex(entry => entry.Node == node);
        if (previous >= 0 && entries.Skip(previous + 1).Reverse().All(between => (between.When * when).IsZero))
        {
            entries[previous] = new(node, PathConditions.Union(entries[previous].When, when));
        }
        else
        {
            entries.Add(new(node, when));
        }
    }

    private static List<Step> StepsOf(List<Entry> entries, PathConditions paths)
    {
        List<Step> steps = [];
        foreach (var (node, set) in entries)
        {
            PathCondition? when = paths.Of(set);
            if (when is not { Clauses.Count: 0 })
            {
                steps.AddRange(node is { } id ? [new Evaluate([id], when, HasEffects: true)] : Throws(when));
            }
        }

        return steps;
    }

    // What the first k decides is tested by itself, as that needs no search for the k.
    private static IEnumerable<Step> Throws(PathCondition? when) => when is null
        ? [new CallToThrow(null)]
        : when.Clauses
            .GroupBy(clause => clause.IsDecidedAtFirst)
            .OrderBy(group => !group.Key)
            .Select(group => new CallToThrow(new([.. group])));

    /// <summary>An effect, and the set of k that have it. Node is null for a throw.</summary>
    private sealed record Entry(NodeId? Node, Expansion When);
}
