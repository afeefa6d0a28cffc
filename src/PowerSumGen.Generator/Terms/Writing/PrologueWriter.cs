using System.Numerics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>What the prologue of an inverse needs from the code that searches.</summary>
internal interface IInverseWriter
{
    /// <summary>Returns the answer if the budget runs out by a k, and otherwise goes on.</summary>
    void WriteSearchUpTo(string cap);
}

/// <summary>Writes what a closed form does before its formula.</summary>
internal sealed class PrologueWriter(Scope scope, Prologue prologue, IInverseWriter? inverse, FallBackWriter? fallBack = null)
{
    private readonly CodeWriter code = scope.Code;
    private readonly SumMethod sum = scope.Sum;
    private readonly TermBody body = scope.Model.Body!;
    private readonly Stretches stretches = new(scope, prologue.IsWide);

    // The locals that are declared before all the steps, as they are not simply assigned once.
    private readonly HashSet<string> declared = [];

    // For a local that more than one step or round could assign, the flag which says that one has.
    private readonly Dictionary<string, string> flags = [];

    public void Write()
    {
        DeclareLocals();
        var clauses = prologue.Steps.SelectMany(step => step.When?.Clauses ?? []);
        bool needsRange = prologue.HasRounds
            || clauses.Any(clause => !PathConditionWriter.IsPlain(clause, sum))
            || prologue.Steps.Any(step => step is CallToThrow { MayComeLater: true } or LoopUnlessSafe);
        var tests = new PathConditionWriter(scope, stretches, needsRange ? WriteRange() : "");
        prologue.Steps.Take(prologue.RoundsStart).ToList().ForEach(step => Write(step, tests));
        if (prologue.HasRounds)
        {
            WriteRounds(tests);
        }
    }

    private string WriteRange()
    {
        string name = scope.Fresh("range"), first = stretches.Ends.From(scope.First, sum.Index);
        string stretch = sum.Last is not null ? $"new {stretches.Type}({first}, {stretches.Ends.From(scope.Last, sum.Index)})"
            : prologue.Range is { Max: var largest } ? $"new {stretches.Type}({first}, {stretches.Ends.Number(largest)})"
            : $"{scope.Support(nameof(WideStretch.Endless))}({first})";
        code.Line($"{stretches.Type} {name} = {stretch};");
        return name;
    }

    private Local LocalOf(NodeId id) => new(body[id].Expression!.Type, scope.Locals[id]);

    private Local LocalOf(int input) => new(scope.Inputs[input].Type!.Code, scope.Inputs[input].Name);

    private IEnumerable<Local> AssignedBy(Step step) => step switch
    {
        Evaluate evaluate => evaluate.Nodes.Select(LocalOf),
        CallInDoubt call => [LocalOf(call.Input)],
        CopyIfUsed copy => [LocalOf(copy.To)],
        _ => [],
    };

    private void DeclareLocals()
    {
        var assignments =
            from position in Enumerable.Range(0, prologue.Steps.Count)
            let step = prologue.Steps[position]
            from local in AssignedBy(step)
            select (Local: local, Step: step, IsInRounds: position >= prologue.RoundsStart);
        // A catch clause can ask the watch before all of its inputs have been read.
        bool declaresAll = prologue.Steps.Any(MayBeNeedless);
        var byLocal = assignments.ToLookup(assignment => assignment.Local);
        foreach (Local local in prologue.Locals.Select(LocalOf).Union(byLocal.Select(group => group.Key)))
        {
            var all = byLocal[local].ToList();
            bool isRepeated = all.Count > 1 || all.Exists(assignment => assignment.IsInRounds);
            bool isAssignedOnce = !isRepeated
                && !declaresAll && all is [{ Step: var only }] && (only is CopyIfUsed ? !sum.IsInverse : only.When is null);
            if (!isAssignedOnce && local.Type != "void" && declared.Add(local.Name))
            {
                code.Line($"{local.Type} {local.Name} = default;");
            }

            if (isRepeated && all[0].Step.HasEffects && AssignedBy(all[0].Step).First() == local)
            {
                string bare = local.Name.TrimStart('@');
                flags[local.Name] = scope.Fresh("has" + char.ToUpperInvariant(bare[0]) + bare.Substring(1));
                code.Line($"bool {flags[local.Name]} = false;");
            }
        }
    }

    private void WriteRounds(PathConditionWriter tests)
    {
        string range = tests.Range, reached = scope.Fresh("reached"), clear = scope.Fresh("clear");
        code.Separate();
        code.Line("// Each round does what the term would do up to the last k reached, and finds the next k that needs more.");
        code.Line($"{stretches.Type} {reached} = {range}.{scope.Method(nameof(Stretch.AtMost))}({range}.First);");
        code.Open("while (true)");
        code.Line($"{stretches.Type} {clear} = {range};");
        prologue.Steps.Skip(prologue.RoundsStart).ToList().ForEach(step => Write(step, tests with { Round = (reached, clear) }));
        code.Separate();
        code.Block($"if ({clear}.{scope.Method(nameof(Stretch.EndsWith))}({range}))", "break;");
        code.Separate();
        if (inverse is not null)
        {
            string cap = scope.Fresh("cap");
            code.Line($"{sum.Index.Code} {cap} = {stretches.Ends.To(clear + ".Last", sum.Index)};");
            inverse.WriteSearchUpTo(cap);
            code.Separate();
        }

        code.Line($"{reached} = {clear}.{scope.Method(nameof(Stretch.OneLonger))}();");
        code.Close();
    }

    private void Write(Step step, PathConditionWriter tests)
    {
        switch (step)
        {
            case Evaluate evaluate:
                WriteEvaluation(evaluate, tests);
                break;
            case CallInDoubt call:
                code.Separate();
                code.Line("// Rounding decides a comparison at this k, so the term itself is asked.");
                Assign(step, tests, [scope.CallTerm(IndexConstant(call.K))]);
                break;
            case CopyIfUsed copy:
                string value = scope.Inputs[copy.From].Name;
                code.Line(Assignment(LocalOf(copy.To), $"{value} - {value} == 0 || {tests.Test(copy.When)} ? {value} : 0"));
                break;
            case LoopIfNotFinite check:
                string name = scope.Inputs[check.Input].Name;
                string label = scope.Inputs[check.Input].Label;
                code.Separate();
                code.Open($"if ({tests.Test(step.When, $"{name} - {name} != 0")})");
                fallBack!.WriteHandOver($"'{label}' is not finite");
                CloseBlock();
                break;
            case LoopUnlessSafe check:
                fallBack!.WriteWatch(check.Watch, tests);
                break;
            default:
                OpenExit(tests.Test(step.When), "The term throws its own exception for this k.");
                code.Line(CallAtFirstK(step, tests) + ";");
                WriteAfterMissedThrow();
                CloseBlock();
                break;
        }
    }

    // If a step wraps in the condition that leads to a read, then the term may never make that read.
    private bool MayBeNeedless(Step step) =>
        prologue.Watch is not null
        && step is Evaluate { HasEffects: true, Nodes: var nodes }
        && body.Effects.Any(effect => effect.Node is { } id
            && nodes.Contains(id)
            && body[id].Expression!.Effect >= EffectKind.MayThrow
            && body[effect.When].HasIndex);

    private void WriteEvaluation(Evaluate step, PathConditionWriter tests)
    {
        void WriteRead() => Assign(step, tests, step.Nodes.Select(id => ExpressionWriter.Code(body, id, scope.Locals)));

        if (MayBeNeedless(step))
        {
            fallBack!.WriteDoubtfulRead(prologue.Watch!, tests, WriteRead);
        }
        else
        {
            WriteRead();
        }
    }

    private void WriteAfterMissedThrow()
    {
        if (prologue.Watch is null)
        {
            code.Line($"{scope.Support(nameof(Overflow.ThrowAtGuard))}(\"{scope.Model.Term.Name}\");");
        }
        else
        {
            fallBack!.WriteHandOver("a step wraps in the condition under which the term throws; work it out in a wider type");
        }
    }

    private string Assignment(Local local, string value) => local.Type == "void"
        ? value + ";"
        : $"{(declared.Contains(local.Name) ? "" : local.Type + " ")}{local.Name} = {value};";

    private void Assign(Step step, PathConditionWriter tests, IEnumerable<string> values)
    {
        List<string> statements = [.. AssignedBy(step).Zip(values, Assignment)];
        flags.TryGetValue(AssignedBy(step).First().Name, out string? flag);
        if (tests.Test(step.When, flag is null ? null : "!" + flag) is not { } test)
        {
            statements.ForEach(code.Line);
            return;
        }

        code.Open($"if ({test})");
        statements.AddRange(flag is null ? [] : [$"{flag} = true;"]);
        statements.ForEach(code.Line);
        CloseBlock();
    }

    private void OpenExit(string? test, string comment)
    {
        code.Separate();
        code.Open($"if ({test ?? "true"})");
        code.Line("// " + comment);
    }

    private void CloseBlock()
    {
        code.Close();
        code.Separate();
    }

    private string CallAtFirstK(Step step, PathConditionWriter tests)
    {
        NumberType index = scope.Model.Term.Index;
        return scope.CallTerm(
            step.MayComeLater ? stretches.Ends.To(tests.FirstK(step), index)
            : sum.Index == index ? scope.First
            : $"unchecked(({index.Code}){scope.First})");
    }

    private string IndexConstant(BigInteger k)
    {
        NumberType index = scope.Model.Term.Index;
        var exact = new Arithmetic(scope, word: null);
        return BigInteger.Abs(k) > long.MaxValue ? exact.To(exact.Number(k), index)
            : index.Name == "int" ? Literals.Integer(k)
            : $"unchecked(({index.Code})({Literals.Integer(k)}))";
    }

    private sealed record Local(string Type, string Name);
}
