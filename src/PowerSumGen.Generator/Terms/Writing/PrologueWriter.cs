using System.Numerics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Writes what a closed form does before its formula, and names its inputs.</summary>
internal sealed class PrologueWriter
{
    private readonly Scope scope;
    private readonly CodeWriter code;
    private readonly SumMethod sum;
    private readonly ClosedFormPlan plan;
    private readonly Prologue preparations;
    private readonly Stretches stretches;
    private readonly ExpressionWriter recipes;

    // For each local that is assigned under a condition or more than once: the flag that says it has been, if it needs one.
    private readonly Dictionary<string, string?> declared = [];

    private string? range;

    // In a walk: the k that have been reached, and those up to the next that needs something new.
    private (string Reached, string Clear)? walk;

    public PrologueWriter(Scope scope, ClosedFormPlan plan)
    {
        (this.scope, code, sum, this.plan, preparations) = (scope, scope.Code, scope.Sum, plan, plan.Prologue);
        stretches = new Stretches(scope, plan, isWide: !sum.Index.FitsInt64);
        recipes = new ExpressionWriter(scope, preparations.Locals);
        for (int i = 0; i < plan.Inputs.Count; i++)
        {
            Input input = plan.Inputs[i];
            string? name = input.Node is { } node ? recipes.NameOf(node)
                : preparations.All.OfType<CallInDoubt>().Any(call => call.Input == i) ? scope.Fresh("inDoubt")
                : scope.FreshFor(input.Label + "IfUsed", "valueIfUsed");
            if (name is not null)
            {
                scope.Inputs[i] = name;
            }
        }
    }

    /// <param name="writeSearch">For an inverse, gives the call that searches up to a cap.</param>
    public void Write(Func<string, string>? writeSearch)
    {
        DeclareLocals();
        if (preparations.Walked.Count > 0
            || preparations.All.SelectMany(step => step.PathCondition?.Clauses ?? []).Any(clause => !IsPlain(clause)))
        {
            string stretch = Range();
            range = scope.Fresh("range");
            code.Line($"{stretches.Type} {range} = {stretch};");
        }

        preparations.Straight.ToList().ForEach(Write);
        if (preparations.Walked.Count > 0)
        {
            WriteWalk(writeSearch);
        }
    }

    private string Range()
    {
        if (range is not null)
        {
            return range;
        }

        string first = stretches.Ends.From(scope.First, sum.Index);
        return sum.Last is not null ? $"new {stretches.Type}({first}, {stretches.Ends.From(scope.Last, sum.Index)})"
            : sum.Index.Range is { Max: var largest } ? $"new {stretches.Type}({first}, {stretches.Ends.Number(largest)})"
            : $"{scope.Support("WideStretch.Endless")}({first})";
    }

    private (string Type, string Name)? TargetOf(Step preparation) => preparation switch
    {
        Evaluate evaluate => recipes.LocalOf(evaluate.Node),
        CallInDoubt call => (plan.Inputs[call.Input].Type!.Code, scope.Inputs[call.Input]),
        CopyIfUsed copy => (plan.Inputs[copy.To].Type!.Code, scope.Inputs[copy.To]),
        _ => null,
    };

    private void DeclareLocals()
    {
        foreach (var writes in preparations.All.Where(step => TargetOf(step) is not null)
            .GroupBy(step => TargetOf(step)!.Value))
        {
            var (type, name) = writes.Key;
            bool isRepeated = writes.Count() > 1 || writes.Any(step => preparations.Walked.Contains(step));
            if (!isRepeated && writes.First() is { PathCondition: null } or CopyIfUsed)
            {
                continue;
            }

            if (type != "void")
            {
                code.Line($"{type} {name} = default;");
            }

            string bare = name.TrimStart('@');
            declared[name] = isRepeated && writes.First().HasEffects
                ? scope.Fresh("has" + char.ToUpperInvariant(bare[0]) + bare.Substring(1))
                : null;
            if (declared[name] is { } flag)
            {
                code.Line($"bool {flag} = false;");
            }
        }
    }

    private void WriteWalk(Func<string, string>? writeSearch)
    {
        var (reached, clear) = (walk = (scope.Fresh("reached"), scope.Fresh("clear"))).Value;
        code.Separate();
        code.Line(
            "// Each round does what the term would do up to the last k reached, and finds the next k that needs more.");
        code.Line($"{stretches.Type} {reached} = {range}.{scope.Method("AtMost")}({range}.First);");
        code.Open("while (true)");
        code.Line($"{stretches.Type} {clear} = {range};");
        preparations.Walked.ToList().ForEach(Write);
        code.Separate();
        code.Block($"if ({clear}.{scope.Method("EndsWith")}({range}))", "break;");
        code.Separate();
        if (writeSearch is not null)
        {
            string cap = scope.Fresh("cap"), answer = scope.Fresh("answer");
            code.Line($"{sum.Index.Code} {cap} = {stretches.Ends.To(clear + ".Last", sum.Index)};");
            code.Line($"{sum.Index.Code} {answer} = {writeSearch(cap)};");
            code.Block($"if ({answer} < {cap})", $"return {answer};");
            code.Separate();
        }

        code.Line($"{reached} = {clear}.{scope.Method("OneLonger")}();");
        code.Close();
    }

    private void Write(Step preparation)
    {
        if (preparation is Evaluate { PathCondition.Clauses.Count: 0 })
        {
            return;
        }

        string? test = preparation.PathCondition is { } reach ? Test(reach) : null;
        switch (preparation)
        {
            case Evaluate evaluate:
                Assign(TargetOf(evaluate)!.Value, recipes.CodeOf(evaluate.Node), test);
                break;
            case CallInDoubt call:
                code.Separate();
                code.Line("// Rounding decides a comparison at this k, so the term itself is asked.");
                Assign(TargetOf(call)!.Value, scope.CallTerm(IndexConstant(call.K)), test);
                break;
            case CopyIfUsed copy:
                string value = scope.Inputs[copy.From];
                Assign(TargetOf(copy)!.Value, $"{value} - {value} == 0 || {test} ? {value} : 0", test: null);
                break;
            default:
                WriteThrow(preparation, test);
                break;
        }
    }

    private void Assign((string Type, string Name) local, string value, string? test)
    {
        bool isDeclared = declared.TryGetValue(local.Name, out string? flag);
        string statement = local.Type == "void"
            ? value + ";"
            : $"{(isDeclared ? "" : local.Type + " ")}{local.Name} = {value};";
        if (flag is null && test is null)
        {
            code.Line(statement);
            return;
        }

        string? grouped = flag is not null && test?.Contains("||") == true ? $"({test})" : test;
        string?[] conditions = [flag is null ? null : "!" + flag, grouped];
        code.Open($"if ({string.Join(" && ", conditions.OfType<string>())})");
        code.Line(statement);
        if (flag is not null)
        {
            code.Line($"{flag} = true;");
        }

        code.Close();
        code.Separate();
    }

    private void WriteThrow(Step guard, string? test)
    {
        code.Separate();
        code.Open($"if ({test ?? "true"})");
        code.Line("// The term throws its own exception for this k.");
        code.Line(scope.CallTerm(FirstKIn(guard)) + ";");
        code.Line($"{scope.Support("Overflow.ThrowAtGuard")}(\"{scope.Model.Term.Name}\");");
        code.Close();
        code.Separate();
    }

    private string FirstKIn(Step guard)
    {
        NumberType index = scope.Model.Term.Index;
        if (!guard.MayComeLater)
        {
            return sum.Index == index ? scope.First : $"unchecked(({index.Code}){scope.First})";
        }

        // In a walk, every k before the last one reached is clear.
        string k = walk is var (reached, _)
            ? reached + ".Last"
            : stretches.Within(Range(), guard.PathCondition!.Clauses[0]) + ".First";
        return stretches.Ends.To(k, index);
    }

    private string IndexConstant(BigInteger k)
    {
        NumberType index = scope.Model.Term.Index;
        var exact = new Arithmetic(scope, word: null);
        return BigInteger.Abs(k) > long.MaxValue ? exact.To(exact.Number(k), index)
            : index.Name == "int" ? Literals.Integer(k)
            : $"unchecked(({index.Code})({Literals.Integer(k)}))";
    }

    // Whether comparing first and last with constants is enough.
    private bool IsPlain(Clause clause) =>
        clause.Pattern is null
        && clause.Filters.All(filter => filter is FlagFilter)
        && (clause.First is null || sum.Last is not null)
        && new[] { clause.First, clause.Last }.All(end => end is not { } k || BigInteger.Abs(k) <= long.MaxValue);

    private string Test(PathCondition reach) => string.Join(" || ", reach.Clauses.Select(Test).DefaultIfEmpty("false"));

    private string Test(Clause clause)
    {
        if (walk is var (reached, clear) && !clause.IsDecidedAtFirst)
        {
            return $"{reached}.{scope.Method("Reaches")}({stretches.Within(Range(), clause)}, ref {clear})";
        }

        if (!IsPlain(clause))
        {
            return $"!{stretches.Within(Range(), clause)}.IsEmpty";
        }

        IEnumerable<string> tests =
        [
            .. clause.Filters.Cast<FlagFilter>().Select(stretches.Flag),
            .. clause.Last is { } last ? Arithmetic.AtMost(scope.First, sum.Index, last) : [],
            .. clause.First is { } first ? Arithmetic.AtLeast(scope.Last, sum.Index, first) : [],
        ];
        return string.Join(" && ", tests);
    }
}
