using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Chooses a closed form if it can prove that one equals the term's own loop, and otherwise that loop.</summary>
internal sealed class Planner(SumModel model, Target target, CancellationToken cancellation)
{
    private readonly SumMethod sum = model.Sum;

    public SumPlan Plan()
    {
        if (model.Body is not { } body)
        {
            return LoopPlanner.Plan(model, model.Obstacle!);
        }

        SumPlan asRun = Attempt(body, onPaper: false);
        if (asRun is not LoopPlan { Obstacle.IsSolvedOnPaper: true } loop)
        {
            return asRun;
        }

        // If something else stands in the way on paper too, that is the better reason to give.
        SumPlan onPaper = Attempt(body, onPaper: true);
        return onPaper is ClosedFormPlan closedForm ? loop with { OnPaper = closedForm } : onPaper;
    }

    private SumPlan Attempt(TermBody body, bool onPaper)
    {
        var expander = new Expander(body, sum.Range, model.Term.Index.Range, onPaper, new Limits(cancellation));
        try
        {
            expander.Run();
            return ClosedFormOf(body, expander);
        }
        catch (Exception failure) when (failure is ObstacleException or LimitException)
        {
            Obstacle obstacle = failure is LimitException past
                ? Obstacle.Past(past.Limit)
                : ((ObstacleException)failure).Obstacle;
            return LoopPlanner.Plan(model, obstacle, expander.Current);
        }
    }

    private ClosedFormPlan ClosedFormOf(TermBody body, Expander expander)
    {
        List<Input> inputs = expander.Values.Inputs;
        var reaches = new PathConditions(expander, sum.Index.Range);
        List<CopyIfUsed> copies = sum.Total.IsFloating ? FloatingUses.Plan(body, expander, reaches) : [];
        Expansion result = expander.Number(body.Result)
            .WithValues(input => copies.Find(copy => copy.From == input)?.To ?? input);

        // The formula leaves out each k that is in doubt, and gets what the term returns there as one more input.
        List<CallInDoubt> calls = [];
        result *= Expansion.Of(reaches.OutOfDoubt);
        foreach (BigInteger k in expander.Doubts)
        {
            NumberType type = model.Term.Result;
            inputs.Add(
                new Input(type, $"{model.Term.Name}({Literals.Integer(k)})", Node: null, MustBeFinite: type.IsFloating));
            calls.Add(new CallInDoubt(k, inputs.Count - 1, new([new([], k, k, null)])));
            result += Expansion.Of(new([inputs.Count - 1], []), reaches.OutOfDoubt.Within(new IntegerRange(k, k)));
        }

        var form = ClosedForm.Of(result, expander.Values.IsInteger);
        IReadOnlyList<Filter> conditions = expander.Values.Conditions;
        List<int> passed = PassedInputs(body, form, inputs, conditions);
        var preparer = new ProloguePlanner(body, expander, reaches);
        Prologue preparations = preparer.Plan(passed, calls, copies, sum.IsInverse);

        var plan = new ClosedFormPlan(form, inputs, passed, conditions, preparations, FastPath: null, Search: null);
        return plan with
        {
            FastPath = FastPathPlanner.Plan(plan, sum, target),
            Search = sum.IsInverse ? SearchPlanner.Plan(plan, sum) : null,
        };
    }

    // A numeric parameter is passed even if the formula has no use for it, as an exception shows all the arguments.
    private List<int> PassedInputs(TermBody body, ClosedForm form, List<Input> inputs, IReadOnlyList<Filter> conditions)
    {
        bool IsParameter(Input input) =>
            input is { Type: not null, Node: { } node } && body[node].Recipe!.Form == RecipeForm.Name
            && sum.Repeated.Any(parameter => parameter.Name == input.Label);

        var factors = form.Addends.SelectMany(addend => addend.Product.Factors);
        var outcomes = form.Addends.SelectMany(addend => addend.Product.Outcomes);
        HashSet<int> inFormula = [.. factors, .. outcomes.SelectMany(outcome => conditions[outcome.Condition].Inputs)];
        return [.. Enumerable.Range(0, inputs.Count)
            .Where(i => inFormula.Contains(i) || inputs[i].MustBeFinite || IsParameter(inputs[i]))];
    }
}
