using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes the search of an inverse among integers of any size, and how its answer is returned.</summary>
internal sealed class ExactSearchWriter(Scope scope, ClosedFormPlan plan, ExactPathWriter exact)
{
    private readonly CodeWriter code = scope.Code;
    private readonly SumMethod sum = scope.Sum;
    private readonly SearchPlan search = plan.Search!;

    /// <summary>The first k to search. If a loop has bought some terms, that is the one after them.</summary>
    public string Start => AnySize.From("first", sum.Index) + (plan.LoopsIfShort ? " + looped" : "");

    private Arithmetic AnySize => exact.Exact;

    private string Call => exact.DescribeCall(showsLast: false);

    public string NoAnswer(string more = "") => $"{scope.Support(nameof(Budgets.NoAnswer))}({Call}, \"{sum.Index.Name}\"{more})";

    public void WriteSearch(bool hasCap, bool hasLeft)
    {
        if (search.Pieces is null && !WriteTestOfRising())
        {
            return;
        }

        UpperBound? bound = hasCap ? null : search.UpperBound;
        if (bound is not null)
        {
            code.Line("// By Cauchy's bound on roots, a sum that is within the budget here stays within it.");
        }

        string limit = hasCap ? AnySize.From("last", sum.Index)
            : scope.Support(nameof(Wide.PowerOfTwo))
                + $"({(bound is null ? Literals.Integer(Integers.Twos(sum.Range!.Value.Max)) : BitsOf(bound))})";
        string arguments = $"this, {Start}, limit";
        code.Line($"{AnySize.Type} limit = {limit};");
        code.BreakableLine($"{AnySize.Type} answer =", search.Pieces is { } pieces
            ? $"{scope.Support(nameof(Crossings.LastBeforeFirst))}({arguments}, "
                + $"degree: {pieces.Degree}, period: {pieces.Period});"
            : $"{scope.Support(nameof(Budgets.LastOfAnySize))}({arguments});");
        string result = hasLeft ? "Answer(answer, out left)" : "Answer(answer)";
        if (bound is null)
        {
            code.Line($"return {result};");
        }
        else
        {
            code.Choice($"return {scope.Support(nameof(Wide.Less))}(answer, limit)", result, "throw " + NoAnswer());
        }
    }

    // Bisection finds the first crossing only if no term is negative. False if that is never known.
    private bool WriteTestOfRising()
    {
        string giveUp = $"throw {scope.Support(nameof(Budgets.MayCrossEarlier))}({Call});";
        if (search.Rising is not { Interval: { } interval } rising)
        {
            code.Line(giveUp);
            return false;
        }

        List<string> doubts = [.. rising.NotNegative.Select(input => $"{scope.Inputs[input].Name} < 0")];
        if (interval.First is { } lowest && lowest != sum.Range?.Min)
        {
            doubts.Add(AnySize.Less(AnySize.From("first", sum.Index), lowest));
        }

        if (doubts.Count > 0)
        {
            code.Block($"if ({string.Join(" || ", doubts)})", giveUp);
            code.Separate();
        }

        return true;
    }

    public void WriteAnswer()
    {
        string isBeforeFirst = $"{scope.Support(nameof(Wide.Less))}(answer, {AnySize.From("first", sum.Index)})";
        code.Separate();
        code.Open($"public {sum.Index.Code} Answer({AnySize.Type} answer)");
        if (sum.Index.Range is not null)
        {
            code.Line($"bool affordsNothing = {isBeforeFirst};");
        }

        AnySize.WriteNarrowed("return", "answer", sum.Index, () => NoAnswer(", affordsNothing"));
        code.Close();
        if (sum.Left is null)
        {
            return;
        }

        string k = scope.Fresh("k");
        code.Separate();
        code.Open($"public {sum.Index.Code} Answer({AnySize.Type} answer, out {sum.Total.Code} left)");
        code.Line($"{sum.Index.Code} {k} = Answer(answer);");
        string unsearched = $"{scope.Support(nameof(Wide.Less))}(answer, {Start}) ? budget{(plan.LoopsIfShort ? " - spent" : "")}";
        code.Line($"left = {unsearched} : {(sum.Total.IsFloating ? "0 - Excess(answer)" : "Left(answer)")};");
        code.Line($"return {k};");
        code.Close();
        if (!sum.Total.IsFloating)
        {
            code.OpenOutOfLine($"private {sum.Total.Code} Left({AnySize.Type} last)");
            AnySize.WriteNarrowed(
                "return", $"{AnySize.From("budget", sum.Total)} - Total(last)", sum.Total, () => Totals.TooMuchLeft(scope, Call));
            code.Close();
        }
    }

    private string BitsOf(UpperBound bound)
    {
        var inputs = bound.OfInputs.Select(input => (scope.Inputs[input.Input].Name, input.Multiple));
        (string Name, int Multiple)[] measured = [("first", bound.OfFirst), ("budget", bound.OfBudget), .. inputs];
        var lengths = measured.Where(number => number.Multiple > 0).Select(number =>
            $" + {number.Multiple} * {scope.Support(nameof(Wide.BitLength))}"
            + $"({AnySize.From(number.Name, NumberType.BigInteger)})");
        return Literals.Integer(bound.Bits) + string.Concat(lengths);
    }
}
