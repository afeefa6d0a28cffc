using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Chooses a closed form if it can prove that one equals the term's own loop, and otherwise that loop.</summary>
internal sealed class Planner(SumModel model, Target target, CancellationToken cancellation)
{
    public SumPlan Plan()
    {
        if (model.Body is not { } body)
        {
            return LoopPlanner.Plan(model, model.Obstacle!);
        }

        List<ExpansionOptions> ways = WaysToExpand(body);
        SumPlan first = Expand(body, ways[0], new Limits(cancellation));
        if (first is not LoopPlan loop)
        {
            return first;
        }

        var others = ways.Skip(1).Select(way => Expand(body, way, new Limits(cancellation)));
        if (others.OfType<ClosedFormPlan>().FirstOrDefault() is { } closedForm)
        {
            return closedForm;
        }

        if (PowerPlanner.Plan(model, loop, cancellation) is var withPowers && withPowers != loop)
        {
            return withPowers;
        }

        var trials = new Limits(cancellation);
        bool HasClosedForm(TermBody trial) => Expand(trial, ways[0], trials) is ClosedFormPlan;
        return Advice.Holds(loop.Obstacle!, body, loop.At, HasClosedForm)
            ? loop
            : loop with { Obstacle = loop.Obstacle! with { Rewrite = null } };
    }

    // C# evaluates the strict steps without k, and a part with many branches is one value. But that hides their parts,
    // which a division may need. So the later ways expand more, and a strict step that they expand is watched.
    private List<ExpansionOptions> WaysToExpand(TermBody body)
    {
        var extents = new Extents(body, ks: null);
        List<NodeId> wrapping = [.. PlainSteps.Strict(body).Where(id => body[id].Expression is not null && extents.MayWrap(id))];
        List<NodeId>[] leftToCSharp = [[.. wrapping.Union(Slices.WithManyBranches(body))], wrapping, []];
        var options = new ExpansionOptions(model.Sum.Range, model.Term.Index.Range);
        return [.. leftToCSharp.GroupBy(nodes => nodes.Count).Select(alike => options with { LeftToCSharp = alike.First() })];
    }

    private SumPlan Expand(TermBody body, ExpansionOptions options, Limits limits)
    {
        try
        {
            return ClosedFormPlanner.Plan(model, Expander.Run(body, options, limits), target);
        }
        catch (Exception failure) when (ObstacleException.From(failure) is { } found)
        {
            return LoopPlanner.Plan(model, found.Obstacle, found.At);
        }
    }
}
