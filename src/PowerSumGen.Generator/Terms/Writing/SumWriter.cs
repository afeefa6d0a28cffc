using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes the file of one [SumOf] or [InverseSumOf], as its plan says.</summary>
internal static class SumWriter
{
    private const int MostCoefficientsInlined = 24;

    // Expressions that are copied from the term may test what is always true, above all once a helper is expanded.
    private static readonly string[] IdleCodeWarnings =
        ["CS0183", "CS0184", "CS0219", "CS0458", "CS0464", "CS0472", "CS0652", "CS1718", "CS8794"];

    public static GeneratedFile Write(PartialMember member, SumModel model, SumPlan plan)
    {
        var loop = plan as LoopPlan;
        var closedForm = plan as ClosedFormPlan;
        ClosedFormPlan? formula = closedForm ?? loop!.Powers?.Polynomial;
        if (formula?.Prologue.Locals.Count > 0)
        {
            string[] silenced = [.. member.Preamble.WarningIds, .. IdleCodeWarnings];
            member = member with { Preamble = member.Preamble with { WarningIds = new(silenced) } };
        }

        IEnumerable<string> bindings = formula is null ? [] : BindingList.Lines(model.Body!.Bindings);
        TypeFile file =
            member.Begin(Tooltip.Lines(model, plan), inline: loop is null && IsSmall(closedForm!), usesSupport: true, bindings);
        file.Code.Open(member.Declaration);

        // Where the user wrote a doc comment, ours is left out, and so the body shows what it would have said.
        foreach (string line in member.HasDocs ? Tooltip.Way(model, plan) : [])
        {
            file.Code.Line("// " + line);
        }

        var scope = Scope.OfPartialMethod(file, model, formula?.Prologue, formula?.Inputs ?? []);
        if (model.Sum.IsInverse)
        {
            BudgetCheck.Write(scope);
        }

        var writer = closedForm is null ? null : new ClosedFormWriter(scope, member, closedForm);
        var powers = loop?.Powers is null ? null : new PowerWriter(scope, member, loop.Powers);
        if (loop is null)
        {
            writer!.WriteBody();
        }
        else
        {
            new LoopWriter(scope, loop, powers).Write(powers?.FaultText);
        }

        writer?.WriteHelper();
        powers?.WriteHelper();
        return file.Finish(member.UniqueName);
    }

    // An inverse that only searches gains nothing from being inlined.
    private static bool IsSmall(ClosedFormPlan plan) =>
        plan is { Search: null or { Solution: not null }, Prologue.HasRounds: false, Loop: null }
        && plan.Form.Addends.SelectMany(addend => addend.Prefix).Sum(CoefficientTables.SizeInCode) <= MostCoefficientsInlined;
}
