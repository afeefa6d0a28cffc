using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>The doc comment of a sum: what it returns, which way it works, and what it throws.</summary>
internal static class Tooltip
{
    public static IEnumerable<string> Lines(SumModel model, SumPlan plan)
    {
        List<string> way = [.. Way(model, plan).Select(line => new System.Xml.Linq.XText(line).ToString())];
        int heading = plan is ClosedFormPlan closedForm ? Heading(model, closedForm).Count() : 0;
        List<string> remarks = plan is LoopPlan
            ? ["<remarks>", .. way, "</remarks>"]
            : [$"<remarks>{string.Join(" ", way.Take(heading))}<code>", .. way.Skip(heading), "</code></remarks>"];
        return [$"<summary>{Summary(model, plan)}</summary>", .. remarks, .. Exceptions(model, plan)];
    }

    /// <summary>Says which way a sum works, in plain text.</summary>
    public static IEnumerable<string> Way(SumModel model, SumPlan plan) => plan switch
    {
        LoopPlan { Powers: not null } =>
        [
            $"Up to {Runtime.Loops.ShortRange} terms, by a loop that calls {model.Term.Name} for each k.",
            "Beyond that, in constant time, by the Euler-Maclaurin formula or as a geometric series, which leave out the",
            "roundings inside the term. Where such a formula is not safe, as across a pole, the loop runs instead.",
        ],
        LoopPlan loop => [WhyItLoops(model, loop)],
        _ => [.. Heading(model, (ClosedFormPlan)plan), .. FormulaText.Lines(model, (ClosedFormPlan)plan)],
    };

    private static IEnumerable<string> Heading(SumModel model, ClosedFormPlan plan)
    {
        if (plan.LoopsIfShort)
        {
            yield return $"Up to {Runtime.Loops.ShortRange} terms, by a loop, as {model.Term.Name} can round.";
        }

        if (plan.Prologue.Watch is not null)
        {
            yield return $"By a loop in a call where a step of {model.Term.Name} that must follow C# may wrap or round.";
        }

        yield return plan.LoopsIfShort || plan.Prologue.Watch is not null ? "Otherwise by a closed form:" : "By a closed form:";
    }

    private static string WhyItLoops(SumModel model, LoopPlan loop) =>
        $"By a loop that calls {model.Term.Name} for each k: it has no closed form, as {loop.Obstacle!.Cause}.";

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
        return $"The {of} to {sum.Last}, {accuracy}. It is 0 for an empty range.";
    }

    private static bool MayLoop(SumPlan plan) => plan is not ClosedFormPlan closedForm || closedForm.Prologue.MayFallBack;

    private static IEnumerable<string> Exceptions(SumModel model, SumPlan plan)
    {
        const string OutOfRange = "<exception cref=\"global::System.ArgumentOutOfRangeException\">";
        const string Overflow = "<exception cref=\"global::System.OverflowException\">";

        SumMethod sum = model.Sum;
        if (sum.IsInverse)
        {
            string endless = sum.Last is null || MayLoop(plan) ? $"{sum.Budget} is never used up, or the"
                : "The";
            yield return $"{OutOfRange}{sum.Budget} is negative{(sum.Total.IsFloating ? " or NaN" : "")}.</exception>";
            yield return $"{Overflow}{endless} answer does not fit in <c>{sum.Index.Name}</c>.</exception>";
            yield break;
        }

        if (MayLoop(plan))
        {
            string loops = plan is LoopPlan { Powers: null } ? "" : " and the formula does not apply";
            yield return $"{OutOfRange}The range is too long for a loop{loops}, "
                + "or the term cannot take one of its k.</exception>";
        }

        if (sum.Total.Range is not null)
        {
            yield return $"{Overflow}The sum does not fit in <c>{sum.Total.Name}</c>.</exception>";
        }
    }
}
