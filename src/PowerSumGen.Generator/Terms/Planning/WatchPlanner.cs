using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Finds the steps at which a formula could part from C#, and that the types alone do not show to be safe.</summary>
internal sealed class WatchPlanner(ExpandedTerm term, PathConditions paths)
{
    // Each bound takes room in the stack frame of the test.
    private const int MostBounds = 2000;

    // The k at which a larger polynomial leaves a range would take long to find.
    private const int MostCoefficientsSolved = 16;

    private readonly TermBody body = term.Body;
    private readonly Extents extents = new(term.Body, paths.Range);

    /// <summary>Null if the formula is right in every call.</summary>
    /// <param name="takesPlainStepsExactly">False to watch the plain steps too.</param>
    public Watch? Plan(bool takesPlainStepsExactly)
    {
        HashSet<NodeId> strict = PlainSteps.Strict(body);
        HashSet<NodeId> used = Slices.Backward([body.Result], id => IsInput(id) ? [] : body[id].Operands);
        List<NodeId> expanded = [.. body.Ids.Where(id => !IsInput(id) && (strict.Contains(id) || used.Contains(id)))];
        HashSet<NodeId> evaluated = Slices.Backward(term.InputOf.Keys, id => body[id].Operands);
        List<NodeId> unchecking = [.. body.Ids.Where(id => evaluated.Contains(id) && body[id].Expression?.IsChecked != true)];

        bool watchesAll = !takesPlainStepsExactly || unchecking.Exists(id => MayWrapUnseen(body[id]));
        ILookup<bool, NodeId> byNeed = expanded.ToLookup(id => watchesAll || strict.Contains(id));
        List<WatchedPath> always = [.. OnTheirPaths(byNeed[true]), .. watchesAll ? [] : WhereInDoubt(expanded)];
        List<WatchedPath> onceWrapped = [.. OnTheirPaths(byNeed[false])];
        List<WatchedStep> wrapping = [.. unchecking.Where(extents.MayWrap).Select(id => new WatchedStep(id, Allowed: null))];
        if (onceWrapped.Count == 0 || wrapping.Count == 0)
        {
            (wrapping, onceWrapped) = ([], []);
        }

        return always.Count + onceWrapped.Count == 0 ? null : Finish(always, wrapping, onceWrapped);
    }

    // Arithmetic on nullable integers has no number that could be bounded.
    private static bool MayWrapUnseen(Node node) =>
        node.Expression is { IsNullableInteger: true } && Extents.ArithmeticOf(node) is not (NodeKind.Value or NodeKind.Convert);

    private bool IsInput(NodeId id) => term.InputOf.ContainsKey(id);

    private IEnumerable<WatchedStep> Risks(IEnumerable<NodeId> ids, Extents bounds)
    {
        foreach (NodeId id in ids)
        {
            if (term.ExactWithin.TryGetValue(id, out IntegerRange exact) && bounds.MayLeave(id, exact))
            {
                yield return new WatchedStep(id, exact);
            }

            if (bounds.MayWrap(id))
            {
                yield return new WatchedStep(id, Allowed: null);
            }
        }
    }

    private IEnumerable<WatchedPath> OnTheirPaths(IEnumerable<NodeId> ids)
    {
        ILookup<NodeId?, NodeId> pathsOf = body.Visits.ToLookup(visit => visit.Node, visit => visit.When);
        return
            from step in Risks(ids, extents)
            from path in pathsOf[step.Node]
            group step by path into onPath
            from clause in paths.Around(term.Predicates[onPath.Key].Holds)
            from watched in Solved(new WatchedPath(clause, [.. onPath]))
            select watched;
    }

    // For a polynomial in k alone, the k that are out of range are found now, and exactly.
    private IEnumerable<WatchedPath> Solved(WatchedPath path)
    {
        List<WatchedStep> unsolved = [];
        foreach (WatchedStep step in path.Steps)
        {
            if (term.Numbers[step.Node].InKAlone is not { Size: <= MostCoefficientsSolved } value
                || value.Pieces.Any(piece => piece.Period > 1)
                || body[step.Node].Type!.IsNative)
            {
                unsolved.Add(step);
                continue;
            }

            IntegerRange range = step.Allowed ?? body[step.Node].Type!.Range!.Value;
            QuasiPolynomial outside =
                (value - (term.Everywhere * range.Min)).IsNegative() + (value - (term.Everywhere * range.Max)).IsPositive();
            foreach (Clause clause in paths.Among(path.Where, outside))
            {
                yield return new WatchedPath(clause, [step with { LeavesThem = true }]);
            }
        }

        if (unsolved.Count > 0)
        {
            yield return path with { Steps = unsolved };
        }
    }

    // The term is called for these k. If it overflowed there, the total would be neither exact nor the loop's.
    private IEnumerable<WatchedPath> WhereInDoubt(IEnumerable<NodeId> ids)
    {
        if (term.Doubts.Count == 0)
        {
            return [];
        }

        var doubts = new IntegerRange(term.Doubts.Min(), term.Doubts.Max());
        List<WatchedStep> steps = [.. Risks(ids, new Extents(body, doubts)).Where(step => step.Allowed is null)];
        return Solved(new WatchedPath(new Clause([], doubts.Min, doubts.Max, null), steps));
    }

    private Watch Finish(List<WatchedPath> always, List<WatchedStep> evaluated, List<WatchedPath> onceWrapped)
    {
        List<WatchedPath> all = [.. always, .. onceWrapped];
        List<HashSet<NodeId>> bounded =
        [
            .. all.Select(path => path.Steps).Append(evaluated).Select(steps => Bounded(body, term.InputOf, steps)),
        ];
        Limits.Require(bounded.Sum(nodes => 1 + nodes.Count) <= MostBounds, Limit.Size);

        HashSet<NodeId> nodes = [.. bounded.SelectMany(some => some)];
        var inFilters = all.SelectMany(path => path.Where.Filters).SelectMany(filter => filter.Inputs);
        var inputs = nodes.Where(IsInput).Select(id => term.InputOf[id]).Union(inFilters).OrderBy(input => input);
        return new Watch(always, evaluated, onceWrapped, new HashSet<NodeId>(nodes.Where(IsNotNegative)), term.InputOf, [.. inputs]);
    }

    /// <summary>The numbers whose bounds the test needs, before it can bound some steps.</summary>
    public static HashSet<NodeId> Bounded(TermBody body, IReadOnlyDictionary<NodeId, int> inputs, IEnumerable<WatchedStep> steps) =>
        Slices.Backward(
            steps.Where(step => !step.LeavesThem)
                .SelectMany(step => inputs.ContainsKey(step.Node) ? Extents.OperandsOf(body[step.Node]) : [step.Node]),
            id => inputs.ContainsKey(id) || body[id].Number is not null ? [] : Extents.OperandsOf(body[id]));

    // The bounds on k and on k / 2 cannot show that k - k / 2 is never below zero. A branch is watched on its own path.
    private bool IsNotNegative(NodeId id)
    {
        if (IsInput(id) || !body[id].Type!.IsUnsigned)
        {
            return false;
        }

        bool HasNoSign(Monomial product) => product.Factors.All(input => term.Inputs[input].Type!.IsUnsigned);
        bool IsNeverNegative(QuasiPolynomial inK) => (inK * term.Callable).IsNegative().IsZero;

        return body[id].Kind == NodeKind.Choose
            || (body[id].Kind == NodeKind.Subtract
                && term.Numbers[id].Addends.All(addend => HasNoSign(addend.Product) && IsNeverNegative(addend.Coefficient)));
    }
}
