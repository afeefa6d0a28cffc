using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>The doc comment of a sum: what it returns, which way it works, and what it throws.</summary>
internal static class Tooltip
{
    public const string OnPaperWarning = "Where the loop cannot run, as past 100,000,000 terms, a formula takes it that no step "
        + "rounds or wraps and that no value changes, so the result can differ from the method's";

    public static IEnumerable<string> Lines(SumModel model, SumPlan plan)
    {
        List<string> way =
            [.. Way(model, plan).Select(line => line.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;"))];
        List<string> remarks = plan is LoopPlan
            ? ["<remarks>", .. way, "</remarks>"]
            : [$"<remarks>{way[0]}<code>", .. way.Skip(1), "</code></remarks>"];
        return [$"<summary>{Summary(model, plan)}</summary>", .. remarks, .. Exceptions(model, plan)];
    }

    /// <summary>Says which way a sum works, in plain text.</summary>
    public static IEnumerable<string> Way(SumModel model, SumPlan plan) => plan switch
    {
        LoopPlan { Powers: not null } =>
        [
            $"Up to {Runtime.PowerSums.LongestLoop} terms, by a loop that calls {model.Term.Name} for each k.",
            "Beyond that, in constant time, by the Euler-Maclaurin formula or as a geometric series, which leave out the",
            "roundings inside the term. Where such a formula is not safe, as across a pole, the loop runs instead.",
        ],
        LoopPlan { OnPaper: null } loop => [WhyItLoops(model, loop)],
        LoopPlan loop => [WhyItLoops(model, loop), OnPaperWarning + "."],
        _ => [ClosedFormHeading(model, (ClosedFormPlan)plan), .. FormulaText.Lines(model, (ClosedFormPlan)plan)],
    };

    private static string ClosedFormHeading(SumModel model, ClosedFormPlan plan) => plan.Prologue.Steps.OfType<LoopIfWrapped>().Any()
        ? $"By a loop if a step of {model.Term.Name} wraps round and the loop can run, and otherwise by a closed form:"
        : "By a closed form:";

    private static string WhyItLoops(SumModel model, LoopPlan loop) =>
        $"By a loop that calls {model.Term.Name} for each k: it has no closed form, as {loop.Obstacle.Cause}.";

    private static string Summary(SumModel model, SumPlan plan)
    {
        SumMethod sum = model.Sum;
        string of = $"sum of <c>{model.Term.Name}</c> from {sum.First}";
        if (sum.IsInverse)
        {
            string cap = sum.Last is null ? "" : $" It goes no further than {sum.Last}.";
            string left = sum.Left is null ? "" : $" {sum.Left} gets what is left of {sum.Budget}.";
            return $"The last k that is reached before the {of} exceeds {sum.Budget}.{cap}{left}";
        }

        string accuracy = model.Term.Addition != Addition.Exact ? "by its operator +"
            : plan is LoopPlan { Powers: not null } ? "rounded once"
            : sum.Total.IsFloating ? "correctly rounded"
            : "exactly";
        accuracy += plan is LoopPlan { OnPaper: not null } ? " where its loop can run" : "";
        return $"The {of} to {sum.Last}, {accuracy}. It is 0 for an empty range.";
    }

    private static IEnumerable<string> Exceptions(SumModel model, SumPlan plan)
    {
        const string OutOfRange = "<exception cref=\"global::System.ArgumentOutOfRangeException\">";
        const string Overflow = "<exception cref=\"global::System.OverflowException\">";

        SumMethod sum = model.Sum;
        if (sum.IsInverse)
        {
            string endless = sum.Last is null || plan is LoopPlan { OnPaper: null }
                ? $"{sum.Budget} is never used up, or the"
                : "The";
            yield return $"{OutOfRange}{sum.Budget} is negative{(sum.Total.IsFloating ? " or NaN" : "")}.</exception>";
            yield return $"{Overflow}{endless} answer does not fit in <c>{sum.Index.Name}</c>.</exception>";
            yield break;
        }

        if (plan is LoopPlan { OnPaper: null })
        {
            string loops = plan is LoopPlan { Powers: not null } ? " and the formula does not apply" : "";
            yield return $"{OutOfRange}The range is too long for a loop{loops}, "
                + "or the term cannot take one of its k.</exception>";
        }

        if (sum.Total.Range is not null)
        {
            yield return $"{Overflow}The sum does not fit in <c>{sum.Total.Name}</c>.</exception>";
        }
    }
}
