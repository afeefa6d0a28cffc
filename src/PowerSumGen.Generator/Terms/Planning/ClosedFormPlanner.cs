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
        plan = plan with { FastPath = FastPathPlanner.Plan(plan, model.Sum, target) };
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
        List<StopIfNotFinite> stops = [];
        List<CopyIfUsed> copies = [];
        foreach (var (input, users) in sum.Total.IsFloating ? FloatingUses.Of(term) : [])
        {
            PathCondition? when = paths.Of(users);
            stops.Add(new(input, when));
            if (when is null)
            {
                inputs[input] = inputs[input] with { MustBeFinite = true };
                continue;
            }

            copies.Add(new(input, inputs.Count, when));
            inputs.Add(new(inputs[input].Type, Node: null) { MustBeFinite = true, CopyOf = input });
        }

        // The formula leaves out each k that is in doubt, and gets what the term returns there as one more input.
        Expansion result =
            term.Numbers[term.Body.Result].WithValues(input => copies.Find(copy => copy.From == input)?.To ?? input);
        result *= Expansion.Of(paths.OutOfDoubt);
        List<CallInDoubt> calls = [];
        bool isWholeTerm = term.LeftOut.Count == 0;
        foreach (BigInteger k in isWholeTerm ? term.Doubts : [])
        {
            NumberType type = model.Term.Result;
            calls.Add(new(k, inputs.Count));
            stops.AddRange(type.IsFloating ? [new(inputs.Count, PathCondition.At(k))] : []);
            result += Expansion.Of(new([inputs.Count], []), term.Everywhere.Within(new IntegerRange(k, k)));
            inputs.Add(new(type, Node: null) { MustBeFinite = type.IsFloating, InDoubtAt = k });
        }

        // A sum of integers is whole, whether or not its addends can be shown to be.
        bool isWhole = !model.Term.Result.IsFloating || result.IsWhole(input => inputs[input].Type is { IsFloating: false });
        var form = ClosedForm.Of(result, isWhole);
        inputs.AddRange(alsoNeeded.Where(id => !term.InputOf.ContainsKey(id)).Select(id => new Input(term.Body[id].Type, id)));
        var asked = Enumerable.Range(0, inputs.Count).Where(i => inputs[i].Node is { } node && alsoNeeded.Contains(node));
        List<int> passed = [.. PassedInputs(sum, term, form, inputs).Union(asked).OrderBy(input => input)];
        IEnumerable<Step> stopsOfInverse = sum.IsInverse && isWholeTerm ? stops : [];
        List<Step> after =
            [.. Detours(model, term, paths), .. term.Cancelled.Select(ThrowIfNotFinite), .. stopsOfInverse, .. copies];
        List<NodeId> results = [.. passed.Select(input => inputs[input].Node).OfType<NodeId>()];
        Prologue prologue = new ProloguePlanner(term, paths).Plan(results, calls, after, sum.IsInverse);
        return new ClosedFormPlan(form, inputs, passed, term.Conditions, prologue, FastPath: null, Search: null);
    }

    // All the ways to wrap share one step, so that a total tests its range once and has one loop.
    private static List<LoopIfWrapped> Detours(SumModel model, ExpandedTerm term, PathConditions paths)
    {
        PathCondition? when = term.Wrapping.Count == 0 ? new([]) : paths.Of(term.Wrapping.Aggregate(PathConditions.Union));
        return when is { Clauses.Count: 0 } ? [] : [new(LoopPlanner.Plan(model, Obstacle.MayWrap), when)];
    }

    private static CallToThrow ThrowIfNotFinite(int input) => new(new(
    [
        new([new RealFilter(Side.Above, input, IsNegated: false, double.PositiveInfinity, Holds: false)], null, null, null),
        new([new RealFilter(Side.Below, input, IsNegated: false, double.NegativeInfinity, Holds: false)], null, null, null),
    ]));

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
