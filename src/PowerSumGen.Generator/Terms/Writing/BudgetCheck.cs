using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes the first statement of every inverse, which refuses a negative budget.</summary>
internal static class BudgetCheck
{
    public static void Write(Scope scope)
    {
        SumMethod sum = scope.Sum;
        if (sum.Total.IsUnsigned)
        {
            return;
        }

        string isBad = scope.Model.Term.Addition != Addition.Exact ? $"!(default({sum.Total.Code}) <= {scope.Budget})"
            : sum.Total.IsFloating ? $"!({scope.Budget} >= 0)"
            : $"{scope.Budget} < 0";
        scope.Code.Block(
            $"if ({isBad})", $"throw {scope.Support(nameof(Arguments.TooSmall))}(\"{sum.Budget}\", {scope.Budget}, 0);");
        scope.Code.Separate();
    }
}
