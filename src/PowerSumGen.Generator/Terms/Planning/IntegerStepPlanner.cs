using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>
/// A term with real powers has always looped, and so has wrapped wherever its method does. Its formula may take over
/// only where no integer step overflows.
/// </summary>
internal static class IntegerStepPlanner
{
    private const int MostForms = 16;

    public static IntegerSteps Plan(ExpandedTerm term, PathConditions paths)
    {
        QuasiPolynomial overflows = term.Everywhere * 0;
        List<IntegerStep> atEnds = [];
        foreach (var (id, users) in UsersOfEachNode(term).Where(use => CanOverflow(term.Body, term.Body[use.Node])))
        {
            IntegerRange range = term.Body[id].Type!.Range!.Value;
            if (term.Numbers[id].InKAlone is { } value)
            {
                QuasiPolynomial Beyond(Fraction bound) => value - (term.Everywhere * bound);
                overflows += users * (Beyond(range.Min).IsNegative() + Beyond(range.Max).IsPositive());
            }
            else if (users.Pieces.Where(piece => piece.Degree >= 0).ToList() is [var low, ..] used)
            {
                atEnds.AddRange(
                    FormsOf(term, id).Select(form => new IntegerStep(form, range, low.First, used[used.Count - 1].Last)));
            }
        }

        bool hasNative = term.Body.Nodes.Any(node => node is { HasIndex: true, Type.IsNative: true });
        return new IntegerSteps(paths.Of(Expansion.Of(overflows.Support())), atEnds, hasNative);
    }

    private static bool CanOverflow(TermBody body, Node node) =>
        node is { HasIndex: true, Type.Range: not null } && node.Kind switch
        {
            NodeKind.Add or NodeKind.Subtract or NodeKind.Multiply or NodeKind.Negate or NodeKind.ShiftLeft => true,
            NodeKind.Convert => !node.Type.Holds(body[node.Operands[0]].Type!),
            _ => false,
        };

    // Backwards from the result and the guards, each node hands the k that may use it on to its operands.
    private static IEnumerable<(NodeId Node, QuasiPolynomial Users)> UsersOfEachNode(ExpandedTerm term)
    {
        TermBody body = term.Body;
        var users = body.Effects.Select(effect => effect.When).Append(body.Result).Distinct()
            .ToDictionary(id => id, _ => term.Everywhere);
        foreach (NodeId id in body.Ids.Reverse().Where(id => body[id].HasIndex && users.ContainsKey(id)))
        {
            yield return (id, users[id]);
            Node node = body[id];
            for (int i = 0; i < node.Operands.Count; i++)
            {
                Predicate? before = i > 0 && node.Kind is NodeKind.Choose or NodeKind.And
                    ? term.Predicates[node.Operands[0]]
                    : null;
                QuasiPolynomial passed = before is null ? users[id] : users[id] * (i == 1 ? before : before.Not).Possible;
                users[node.Operands[i]] = users.TryGetValue(node.Operands[i], out var others)
                    ? (others + passed).Support()
                    : passed;
            }
        }
    }

    // Every polynomial that a step can be, whichever way its conditions turn out.
    private static List<List<(Monomial, RationalPolynomial)>> FormsOf(ExpandedTerm term, NodeId id)
    {
        IEnumerable<List<(Monomial, RationalPolynomial)>> Forms(Expansion value) => value.Addends.Aggregate(
            (IEnumerable<List<(Monomial, RationalPolynomial)>>)[[]],
            (forms, addend) =>
                from form in forms
                from inK in addend.Coefficient.Pieces.SelectMany(piece => piece.Classes).Distinct()
                select (List<(Monomial, RationalPolynomial)>)[.. form, (addend.Product, inK)]);

        List<List<(Monomial, RationalPolynomial)>> all = [.. term.Numbers[id].Cases().SelectMany(Forms).Take(MostForms + 1)];
        bool hasPlainNumbers = term.Numbers[id].Values.All(input => term.Inputs[input].Type!.FitsInt64)
            && all.SelectMany(form => form).All(addend => addend.Item2.Words == 1);
        Limits.Require(all.Count <= MostForms && hasPlainNumbers, Limit.Size);
        return all;
    }
}
