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

        var allExpanded = new ExpansionOptions(model.Sum.Range, model.Term.Index.Range);
        var options = allExpanded with { LeftToCSharp = [.. Slices.DependingOnBits(body).Where(id => body[id].HasValues)] };

        // A part with many branches is one value, unless the formula needs to know each, as it does for a divisor.
        var fewBranches = options with { LeftToCSharp = [.. options.LeftToCSharp.Union(Slices.WithManyBranches(body))] };
        SumPlan plan = Plan(body, fewBranches);
        bool hasBranchy = fewBranches.LeftToCSharp.Count > options.LeftToCSharp.Count;
        if (plan is LoopPlan && hasBranchy && Plan(body, options) is var expanded && Rank(expanded) > Rank(plan))
        {
            plan = expanded;
        }

        if (plan is not LoopPlan loop)
        {
            return plan;
        }

        if (loop.OnPaper is null && PowerPlanner.Plan(model, loop, cancellation) is var withPowers && withPowers != loop)
        {
            return withPowers;
        }

        // What C# evaluates hides its factors, which a division may need.
        var trials = new Limits(cancellation);
        if (loop.OnPaper is null && options.LeftToCSharp.Count > 0)
        {
            loop = loop with { OnPaper = Attempt(body, allExpanded with { OnPaper = true }, trials) as ClosedFormPlan };
        }

        bool HasClosedForm(TermBody trial) => Expand(trial, fewBranches, trials) is ClosedFormPlan;
        return Advice.Holds(loop.Obstacle, body, loop.At, HasClosedForm)
            ? loop
            : loop with { Obstacle = loop.Obstacle with { Rewrite = null } };
    }

    private static int Rank(SumPlan plan) => plan switch { LoopPlan { OnPaper: null } => 0, LoopPlan => 1, _ => 2 };

    private SumPlan Plan(TermBody body, ExpansionOptions options)
    {
        SumPlan asRun = Attempt(body, options, new Limits(cancellation));
        if (asRun is not LoopPlan { Obstacle.IsSolvedOnPaper: true } loop)
        {
            return asRun;
        }

        // If something else stands in the way on paper too, that is the better reason to give.
        SumPlan onPaper = Attempt(body, options with { OnPaper = true }, new Limits(cancellation));
        return onPaper is ClosedFormPlan closedForm ? loop with { OnPaper = closedForm } : onPaper;
    }

    // Whether a term has a closed form never depends on what may wrap in it. That decides only which closed form it gets.
    private SumPlan Attempt(TermBody body, ExpansionOptions options, Limits limits)
    {
        SumPlan plan = Expand(body, options, limits);
        if (plan is not ClosedFormPlan closedForm)
        {
            return plan;
        }

        List<NodeId> inputs = [.. closedForm.Inputs.Select(input => input.Node).OfType<NodeId>()];
        List<NodeId> steps =
            [.. OneValue.AsInCSharp(body, inputs).Except(inputs).Where(id => body[id].HasValues).OrderBy(id => id.Position)];
        bool subtractsUnsigned = body.Nodes.Any(node => node is { Kind: NodeKind.Subtract, Type.IsUnsigned: true });
        if (steps.Count == 0 && !subtractsUnsigned)
        {
            return plan;
        }

        // What C# evaluates hides its parts. If the formula needs those, the steps stay exact, and a call loops if one overflows.
        ExpansionOptions evaluated = options with { LeftToCSharp = [.. options.LeftToCSharp, .. steps] };
        ExpansionOptions[] ways = options.OnPaper
            ? [evaluated]
            : [evaluated with { Watched = [] }, options with { Watched = steps }, evaluated];
        return ways.Select(way => Expand(body, way, new Limits(cancellation))).OfType<ClosedFormPlan>().FirstOrDefault() ?? plan;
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
