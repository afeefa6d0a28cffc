using System.Numerics;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes the tests of whether a sum's range has a k that meets a path condition.</summary>
/// <param name="Scope">The partial method.</param>
/// <param name="Stretches">Writes stretches of k.</param>
/// <param name="Range">The name of the stretch that is the whole range.</param>
/// <param name="Round">Null outside the rounds. In them, the names of the k reached, and of those up to the next
/// that needs more.</param>
internal sealed record PathConditionWriter(
    Scope Scope, Stretches Stretches, string Range, (string Reached, string Clear)? Round = null)
{
    /// <summary>Whether comparing first and last with constants is enough.</summary>
    public static bool IsPlain(Clause clause, SumMethod sum) =>
        clause.Pattern is null
        && clause.Filters.All(filter => filter is FlagFilter)
        && (clause.First is null || sum.Last is not null)
        && new[] { clause.First, clause.Last }.All(end => end is not { } k || BigInteger.Abs(k) <= long.MaxValue);

    /// <summary>
    /// A test of the range, and of one more thing that comes first if it is given. Null if there is nothing to test.
    /// </summary>
    public string? Test(PathCondition? when, string? first = null)
    {
        string? any = when is null ? null : string.Join(" || ", when.Clauses.Select(Test).DefaultIfEmpty("false"));
        return first is null || any is null ? first ?? any : $"{first} && {(when!.Clauses.Count > 1 ? $"({any})" : any)}";
    }

    /// <summary>The first k of the range that gets to a step, as the end of a stretch.</summary>
    public string FirstK(Step step) =>
        Round is var (reached, _) ? reached + ".Last"
        : step.MayComeLater ? Stretches.Within(Range, step.When!.Clauses[0]) + ".First"
        : Stretches.Ends.From(Scope.First, Scope.Sum.Index);

    private string Test(Clause clause)
    {
        if (Round is var (reached, clear) && !clause.IsDecidedAtFirst)
        {
            return $"{reached}.{Scope.Method(nameof(Stretch.Reaches))}({Stretches.Within(Range, clause)}, ref {clear})";
        }

        if (!IsPlain(clause, Scope.Sum))
        {
            return $"!{Stretches.Within(Range, clause)}.IsEmpty";
        }

        IEnumerable<string> tests =
        [
            .. clause.Filters.Cast<FlagFilter>().Select(Stretches.Flag),
            .. clause.Last is { } last ? Arithmetic.AtMost(Scope.First, Scope.Sum.Index, last) : [],
            .. clause.First is { } first ? Arithmetic.AtLeast(Scope.Last, Scope.Sum.Index, first) : [],
        ];
        return string.Join(" && ", tests.DefaultIfEmpty("true"));
    }
}
