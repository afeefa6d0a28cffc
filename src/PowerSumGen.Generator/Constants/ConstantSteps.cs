using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Mathematics.Formulas;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Constants;

/// <summary>From [BernoulliTable] to files. A formula is read and worked out only for a model that has changed.</summary>
internal static class ConstantSteps
{
    public static IncrementalValuesProvider<Emitted> Register(IncrementalGeneratorInitializationContext context)
    {
        var found = context.SyntaxProvider.ForAttributeWithMetadataName(
            "PowerSumGen.BernoulliTableAttribute", static (_, _) => true, Read);
        var outcomes = context.Models("Constant", found.Select(static (one, _) => one.Request))
            .Select(Emit)
            .WithTrackingName("ConstantOutcomes");

        // A fault is found after the cache, where no place in a file is known. So it is joined with its place again here.
        var failures = outcomes.Where(static outcome => outcome.Fault is not null).Collect();
        context.RegisterSourceOutput(found.Combine(failures), static (output, both) =>
        {
            foreach (Outcome failure in both.Right.Where(failure => failure.Model == both.Left.Request.Model))
            {
                output.ReportDiagnostic(both.Left.Site!.Report(failure.Fault!));
            }
        });
        return outcomes.Select(static (outcome, _) => outcome.Files);
    }

    private static Found Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        FormulaSite? formula = null;
        ConstantModel ReadBody(MemberSite site)
        {
            formula = FormulaSite.Of(site);
            return ConstantReader.Read(site);
        }

        return new Found(MemberSite.Read(context, ReadBody, cancellation), formula);
    }

    private static Outcome Emit(MemberModel<ConstantModel> model, CancellationToken cancellation)
    {
        FormulaFault? fault = null;
        Emitted files = model.Emit(table =>
        {
            try
            {
                var entries = new TableEntries(FormulaReader.Read(table.Formula), table.Precision, table.IsLowPart, cancellation);
                return ConstantEmitter.Emit(
                    model.Member, table, [.. Enumerable.Range(0, table.Count).Select(i => entries.At((long)table.First + i))]);
            }
            catch (FormulaException failure)
            {
                fault = failure.Fault;
                return model.Member.Stub(isUnread: false);
            }
        });
        return new Outcome(model, files, fault);
    }

    private sealed record Found(Request<MemberModel<ConstantModel>> Request, FormulaSite? Site);

    private sealed record Outcome(MemberModel<ConstantModel> Model, Emitted Files, FormulaFault? Fault);
}
