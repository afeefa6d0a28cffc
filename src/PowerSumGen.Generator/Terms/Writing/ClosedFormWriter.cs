using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes a closed form: its statements in the partial method, and then the helper type that those call.</summary>
internal sealed class ClosedFormWriter(Scope scope, PartialMember member, ClosedFormPlan plan) : IInverseWriter
{
    private readonly CodeWriter code = scope.Code;
    private readonly SumMethod sum = scope.Sum;

    // The arguments that tell a search what the loop has bought already.
    private string afterLoop = "";
    private FallBackWriter? fallBack;

    private string Helper => scope.File.InSupport(member.UniqueName);

    private string InputArguments => string.Concat(plan.Passed.Select(input => ", " + scope.Inputs[input].Name));

    private string OneCall => $"new {Helper}({scope.First}, {scope.Budget}{InputArguments}{afterLoop})";

    public void WriteBody()
    {
        // An inverse has a loop of its own for a short range.
        if (plan.Prologue.MayFallBack || (plan.LoopsIfShort && !sum.IsInverse))
        {
            fallBack = new FallBackWriter(scope, Helper);
            fallBack.WriteStart();
        }

        if (sum.IsInverse)
        {
            WriteInverse();
        }
        else
        {
            WriteTotal();
        }

        fallBack?.WriteLoop(plan.Loop!);
    }

    public void WriteHelper()
    {
        scope.File.EnterSupport();
        var helperScope = Scope.OfHelper(scope.File, scope.Model, plan.Inputs, plan.Passed);
        if (sum.IsInverse)
        {
            new SearchWriter(helperScope, member.UniqueName, plan).Write();
        }
        else
        {
            WriteExactTotal(helperScope);
        }

        if (plan.Prologue.Watch is { } watch)
        {
            new WatchWriter(Scope.OfHelper(scope.File, scope.Model, plan.Inputs, watch.Inputs), watch, plan.Prologue.IsWide).Write();
        }
    }

    public void WriteSearchUpTo(string cap)
    {
        string answer = scope.Fresh("answer");
        code.Line($"{sum.Index.Code} {answer} = {OneCall}.Search({cap});");
        code.Block($"if ({answer} < {cap})", $"return {(sum.Left is null ? answer : Search(cap))};");
    }

    private void WriteTotal()
    {
        if (plan.Prologue.NeedsRange)
        {
            code.Block($"if ({scope.Last} < {scope.First})", "return 0;");
            code.Separate();
        }

        if (plan.LoopsIfShort)
        {
            code.Line("// A short range keeps the term's own roundings.");
            code.Block($"if ({new LoopWriter(scope, plan.Loop!, powers: null).IsShort()})", fallBack!.GoToLoop);
            code.Separate();
        }

        new PrologueWriter(scope, plan.Prologue, inverse: null, fallBack).Write();
        if (plan.FastPath is { } fast)
        {
            new FastPathWriter(scope, plan, fast).Write(
                scope.Last, sum.Index, Helper + ".", (total, type) => Totals.WriteReturnIfFits(scope, total, type));
        }

        code.Separate();
        code.Line($"return {Helper}.Exactly({scope.First}, {scope.Last}{InputArguments});");
    }

    private void WriteInverse()
    {
        if (sum.Last is not null)
        {
            // There is a k below first, so first - 1 fits.
            code.Open($"if ({scope.Last} < {scope.First})");
            if (sum.Left is not null)
            {
                code.Line($"{scope.Left} = {scope.Budget};");
            }

            string before = scope.First + " - 1";
            code.Line($"return unchecked({(sum.Index.IsNarrowerThanInt ? $"({sum.Index.Code})({before})" : before)});");
            code.Close();
            code.Separate();
        }

        if (plan.LoopsIfShort)
        {
            afterLoop = ", " + new LoopWriter(scope, plan.Loop!, powers: null).WriteShortInverse();
        }

        new PrologueWriter(scope, plan.Prologue, inverse: this, fallBack).Write();
        if (plan.Search!.Solution is { } solution)
        {
            new SolutionWriter(scope, plan).Write(solution, Helper + ".");
        }

        code.Separate();
        code.Line($"return {Search(sum.Last is null ? null : scope.Last)};");
    }

    private string Search(string? cap)
    {
        string?[] arguments = [cap, sum.Left is null ? null : "out " + scope.Left];
        return $"{OneCall}.Search({string.Join(", ", arguments.OfType<string>())})";
    }

    private void WriteExactTotal(Scope helper)
    {
        var exact = new ExactPathWriter(helper, plan);
        string parameters = string.Concat(exact.Inputs.Select(input => $", {input.Type} {input.Name}"));
        code.Line($"// {sum.Name} for the arguments that its own body leaves over.");
        code.Mark();
        code.Open($"internal static class {member.UniqueName}");
        code.Open($"public static {sum.Total.Code} Exactly({sum.Index.Code} first, {sum.Index.Code} last{parameters})");
        code.Block("if (last < first)", "return 0;");
        code.Separate();

        string total =
            exact.Quotient(exact.WriteNumerator(exact.Exact.From("first", sum.Index), exact.Exact.From("last", sum.Index)));
        if (sum.Total.IsFloating)
        {
            code.Line($"return {total};");
        }
        else
        {
            Totals.WriteReturnOrThrow(helper, total, exact.DescribeCall());
        }

        code.Close();
        exact.WriteFunctions();
    }
}
