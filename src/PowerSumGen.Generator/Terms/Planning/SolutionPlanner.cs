using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Decides whether an inverse first solves a linear or quadratic equation, and searches only if that misses.</summary>
internal static class SolutionPlanner
{
    /// <summary>
    /// The fast path that confirms a solution, or null if there is to be none. It is narrowed to arguments for which no term
    /// is negative. So if a total fits, the total one term earlier does too.
    /// </summary>
    public static FastPathPlan? Plan(ClosedFormPlan plan, SumMethod sum, int degree, RisingRange rising)
    {
        bool hasOnlyFlags = plan.Form.Addends.SelectMany(plan.FiltersOf).All(filter => filter is FlagFilter);
        bool isSimple = degree <= 2 && plan.Form.IsWhole && hasOnlyFlags && IsWord(sum.Index) && IsWord(sum.Total);
        if (!isSimple || plan.FastPath is not { } fast || rising.Interval is not { } interval)
        {
            return null;
        }

        // The equation is that of the last tier.
        var starts = plan.Form.Addends.Select(addend => addend.LastPiece.First ?? 0);
        BigInteger first = starts.Append(interval.First ?? 0).Append(0).Max();
        BigInteger last = new[] { interval.Last ?? fast.Range.Max, sum.Index.Range!.Value.Max, fast.Range.Max }.Min();
        var bounds = fast.InputBounds.Where(bound => !rising.NotNegative.Contains(bound.Input))
            .Concat(rising.NotNegative.Select(input => (input, IntegerRange.Unsigned(63))));
        return first < last ? fast with { Range = new IntegerRange(first - 1, last), InputBounds = [.. bounds] } : null;
    }

    private static bool IsWord(NumberType type) => type is { Bits: <= 64, IsNative: false };
}
