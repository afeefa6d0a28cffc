using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>
/// Writes how an inverse solves for its answer, and confirms it with exact sums. After a miss, the search runs.
/// </summary>
internal sealed class SolutionWriter(Scope scope, ClosedFormPlan plan)
{
    private readonly CodeWriter code = scope.Code;
    private readonly SumMethod sum = scope.Sum;
    private readonly SearchPlan search = plan.Search!;

    public void Write(FastPathPlan confirmation, string tablePrefix)
    {
        string next = scope.Fresh("next");
        code.Separate();
        code.Line("// Solve for the first k that the budget does not cover. Only the exact sums below can accept it.");
        code.BreakableLine($"long {next} =", $"unchecked({Arithmetic.AsInt64(scope.First, sum.Index)} + {Count()});");
        if (sum.Last is not null)
        {
            string cap = sum.Index.FitsInt64 ? scope.Last : $"unchecked((long){scope.Last})";
            code.Line($"{next} = {next} < {cap} ? {next} : {cap};");
        }

        var sums = new FastPathWriter(scope, plan, confirmation);
        sums.Write(next, NumberType.Int64, tablePrefix, (total, _) => WriteTests(next, total, sums));
    }

    private string Count()
    {
        string Coefficient(IEnumerable<(double, Addend)> parts) =>
            string.Join(" + ", SearchWriter.Coefficient(scope, plan, parts));

        bool isConstant =
            search.Leading.Concat(search.Second).All(part => part.Addend.Product is { Factors.Count: 0, Outcomes.Count: 0 });
        return search.Degree == 1
            ? $"{scope.Support(nameof(Solutions.OfLinear))}({scope.Budget}, {Coefficient(search.Leading)})"
            : (isConstant ? scope.Support(nameof(Solutions.OfConstantQuadratic)) : scope.Support(nameof(Solutions.OfQuadratic)))
                + $"({scope.First}, {scope.Budget}, {Coefficient(search.Leading)}, {Coefficient(search.Second)})";
    }

    private void WriteTests(string next, string totalUpToNext, FastPathWriter sums)
    {
        string total = scope.Fresh("total"), spent = scope.Fresh("spent"), answer = scope.Fresh("answer");
        code.Line($"long {total} = {totalUpToNext};");
        code.Line($"long {answer} = {next} - 1;");
        code.Line($"long {spent} = {sums.WrappedTotal(answer)};");

        // An unsigned type has no k before 0.
        string fits = sum.Index.IsUnsigned ? $" && {answer} >= 0" : "";
        WriteReturn($"{AsBudget(spent)} <= {scope.Budget} && {AsBudget(total)} > {scope.Budget}{fits}", answer, spent);
        if (sum.Last is not null)
        {
            code.Separate();
            WriteReturn(
                $"{AsBudget(total)} <= {scope.Budget} && {next} == {Arithmetic.AsInt64(scope.Last, sum.Index)}", next, total);
        }
    }

    private string AsBudget(string total) => sum.Total.FitsInt64 ? total : $"(ulong){total}";

    private void WriteReturn(string condition, string answer, string spent)
    {
        code.Open($"if ({condition})");
        if (sum.Left is not null)
        {
            string left = $"{scope.Budget} - {AsBudget(spent)}";
            code.Line($"{scope.Left} = {(sum.Total.Bits == 64 ? left : $"({sum.Total.Code})({left})")};");
        }

        code.Line($"return {(sum.Index == NumberType.Int64 ? answer : $"({sum.Index.Code}){answer}")};");
        code.Close();
    }
}
