using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Gives a loop a formula for its long ranges, if its term is a polynomial plus some real powers.</summary>
internal static class PowerPlanner
{
    // The coefficients are multiplied by 6!, which makes the first two whole.
    private const int Scale = 720;

    // The support code steps a little past the ends of a range.
    private static readonly IntegerRange InWords = new(long.MinValue + 1, long.MaxValue);

    public static LoopPlan Plan(SumModel model, LoopPlan loop, CancellationToken cancellation)
    {
        TermBody body = model.Body!;
        bool mayQualify = model.Term.Result == NumberType.Double
            && !body.Nodes.Any(node => node is { HasIndex: true, Type.Name: "float" });
        try
        {
            return loop with { Powers = mayQualify ? Plan(model, loop.Bounds, new Limits(cancellation)) : null };
        }
        catch (Exception failure) when (ObstacleException.From(failure) is { } found)
        {
            // The loop's own obstacle may be a power that this formula would have allowed.
            bool isTheRealOne = loop.At is { } at && body[at].MayBeRealPower && found.At is not null
                && found.Obstacle != Obstacle.Expression;
            return isTheRealOne ? loop with { Obstacle = found.Obstacle, At = found.At } : loop;
        }
    }

    private static PowerPlan? Plan(SumModel model, CallBounds bounds, Limits limits)
    {
        TermBody body = model.Body!;
        var options = new ExpansionOptions(model.Sum.Range, model.Term.Index.Range)
        {
            LeavesOutPowers = true,
            LeftToCSharp = [.. Slices.WithManyBranches(body), .. body.Ids.Where(id => MayRoundOrWrap(body, body[id]))],
        };
        ExpandedTerm term = Expander.Run(body, options, limits);
        var paths = new PathConditions(term, model);
        List<PowerPart> parts =
            [.. new Products(term).Powers().SelectMany(power => PartsOf(power.Product, paths.Of(power.Where)))];
        if (parts.Count is 0 or > Products.Most)
        {
            return null;
        }

        Watch? watch = new WatchPlanner(term, paths).Plan(takesPlainStepsExactly: false);
        var tested = parts.SelectMany(part => part.Where.Filters).SelectMany(filter => filter.Inputs)
            .Concat(watch?.Inputs ?? []);
        var needed = tested.Select(input => term.Inputs[input].Node!.Value).Concat(parts.SelectMany(part => part.Product.Nodes));
        ClosedFormPlan polynomial = ClosedFormPlanner.PlanPolynomial(model, term, [.. needed.Distinct()]);

        IntegerRange asked = model.Sum.Range ?? InWords;
        var range = new IntegerRange(
            BigInteger.Max(bounds.Lowest ?? asked.Min, InWords.Min), BigInteger.Min(bounds.Highest ?? asked.Max, InWords.Max));
        var coefficients = BernoulliNumbers.OverFactorials(PowerSums.Corrections, limits.Cancellation);
        return new PowerPlan(
            polynomial,
            parts,
            term.Doubts,
            range,
            watch,
            model.Sum.IsInverse ? SignAnalysis.Of(polynomial, term) : null,
            [.. coefficients.Select(coefficient => (coefficient * Scale).ToDouble())]);
    }

    // A part without k that can round or wrap is taken as C# evaluates it.
    private static bool MayRoundOrWrap(TermBody body, Node node) => node switch
    {
        { Type: null } or { Expression: null or { IsLiteral: true } } => false,
        { Kind: NodeKind.Convert, Type.Name: "double" } => !(body[node.Operands[0]].Type!.Bits <= 32),
        _ => node.IsFloating || node is { HasValues: true, Kind: not NodeKind.Choose },
    };

    private static IEnumerable<PowerPart> PartsOf(Product product, PathCondition? when) =>
        from clause in when?.Clauses ?? [new Clause([], null, null, null)]
        let pattern = clause.Pattern ?? "1"
        from residue in Enumerable.Range(0, pattern.Length)
        where pattern[residue] == '1' && !(clause.First > InWords.Max) && !(clause.Last < InWords.Min)
        select new PowerPart(product, clause with { Pattern = null }, pattern.Length, residue);
}
