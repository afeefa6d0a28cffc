using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Plans the closed form of a term that has been expanded.</summary>
internal static class ClosedFormPlanner
{
    public static ClosedFormPlan Plan(SumModel model, ExpandedTerm term, Target target)
    {
        ClosedFormPlan plan = PlanPolynomial(model, term, alsoNeeded: []);
        bool loopsIfShort = Roundings.ArePossible(term, plan.Prologue.Range);
        plan = plan with
        {
            FastPath = FastPathPlanner.Plan(plan, model.Sum, target),
            Loop = loopsIfShort || plan.Prologue.MayFallBack ? LoopPlanner.Plan(model, obstacle: null) : null,
            LoopsIfShort = loopsIfShort,
        };
        return model.Sum.IsInverse ? plan with { Search = SearchPlanner.Plan(plan, model.Sum, term) } : plan;
    }

    /// <summary>
    /// The formula and its prologue alone. Some more nodes may be asked for, which are then passed as inputs too.
    /// </summary>
    public static ClosedFormPlan PlanPolynomial(SumModel model, ExpandedTerm term, IReadOnlyList<NodeId> alsoNeeded)
    {
        SumMethod sum = model.Sum;
        var paths = new PathConditions(term, model);
        List<Input> inputs = [.. term.Inputs];
        List<LoopIfNotFinite> checks = [.. term.Cancelled.Select(input => new LoopIfNotFinite(input, When: null))];
        List<CopyIfUsed> copies = [];
        foreach (var (input, users) in sum.Total.IsFloating ? FloatingUses.Of(term) : [])
        {
            PathCondition? when = paths.Of(users);
            checks.Add(new(input, when));
            if (when is not null)
            {
                copies.Add(new(input, inputs.Count, when));
                inputs.Add(new(inputs[input].Type, Node: null) { CopyOf = input });
            }
        }

        // Beside a real power, the support code hands the call over to the loop once it meets a NaN.
        bool isWholeTerm = term.LeftOut.Count == 0;
        foreach (LoopIfNotFinite check in isWholeTerm ? [] : checks)
        {
            int used = check.When is null ? check.Input : copies.Find(copy => copy.From == check.Input).To;
            inputs[used] = inputs[used] with { MustBeFinite = true };
        }

        // The formula leaves out each k that is in doubt, and gets what the term returns there as one more input.
        Expansion result =
            term.Numbers[term.Body.Result].WithValues(input => copies.Find(copy => copy.From == input)?.To ?? input);
        result *= Expansion.Of(paths.OutOfDoubt);
        List<CallInDoubt> calls = [];
        foreach (BigInteger k in isWholeTerm ? term.Doubts : [])
        {
            NumberType type = model.Term.Result;
            calls.Add(new(k, inputs.Count));
            checks.AddRange(type.IsFloating ? [new(inputs.Count, PathCondition.At(k))] : []);
            result += Expansion.Of(new([inputs.Count], []), term.Everywhere.Within(new IntegerRange(k, k)));
            inputs.Add(new(type, Node: null) { InDoubtAt = k });
        }

        // A sum of integers is whole, whether or not its addends can be shown to be.
        bool isWhole = !model.Term.Result.IsFloating || result.IsWhole(input => inputs[input].Type is { IsFloating: false });
        var form = ClosedForm.Of(result, isWhole);
        inputs.AddRange(alsoNeeded.Where(id => !term.InputOf.ContainsKey(id)).Select(id => new Input(term.Body[id].Type, id)));
        var asked = Enumerable.Range(0, inputs.Count).Where(i => inputs[i].Node is { } node && alsoNeeded.Contains(node));
        List<int> passed = [.. PassedInputs(sum, term, form, inputs).Union(asked).OrderBy(input => input)];
        List<Step> after = isWholeTerm ? [.. checks, .. copies] : [.. copies];
        if (isWholeTerm && new WatchPlanner(term, paths).Plan(takesPlainStepsExactly: true) is { } watch)
        {
            after.Add(new LoopUnlessSafe(watch, sum.IsInverse));
        }

        List<NodeId> results = [.. passed.Select(input => inputs[input].Node).OfType<NodeId>()];
        Prologue prologue = new ProloguePlanner(term, paths).Plan(results, calls, after, sum.IsInverse);
        return new ClosedFormPlan(form, inputs, passed, term.Conditions, prologue, FastPath: null, Search: null);
    }

    // A numeric parameter is passed even if the formula has no use for it, as an exception shows all the arguments.
    private static List<int> PassedInputs(SumMethod sum, ExpandedTerm term, ClosedForm form, List<Input> inputs)
    {
        bool IsParameter(Input input) => input is { Type: not null, Node: { } node }
            && term.Body[node] is { Operands.Count: 0, Expression: { IsLiteral: false, Text: var name } }
            && sum.Repeated.Any(parameter => Identifiers.Escape(parameter.Name) == name);

        var factors = form.Addends.SelectMany(addend => addend.Product.Factors);
        var outcomes = form.Addends.SelectMany(addend => addend.Product.Outcomes);
        HashSet<int> inFormula = [.. factors, .. outcomes.SelectMany(outcome => term.Conditions[outcome.Condition].Inputs)];
        return [.. Enumerable.Range(0, inputs.Count)
            .Where(i => inFormula.Contains(i) || inputs[i].MustBeFinite || IsParameter(inputs[i]))];
    }
}
