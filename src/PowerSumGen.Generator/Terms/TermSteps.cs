using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>From [SumOf] and [InverseSumOf] to files. A term is expanded and summed only when its model has changed.</summary>
internal static class TermSteps
{
    public static IncrementalValuesProvider<Emitted> Register(IncrementalGeneratorInitializationContext context, string attribute)
    {
        var requests = context.SyntaxProvider.ForAttributeWithMetadataName(
            $"PowerSumGen.{attribute}Attribute",
            static (_, _) => true,
            static (found, cancellation) => MemberSite.Read(found, site => SumReader.Read(site, cancellation).Model, cancellation));
        var outcomes = context.Models(attribute, requests).Select(Solve);

        // A model has no locations, so that moving a term changes nothing. Only one at fault is read again, to find them.
        context.RegisterSourceOutput(
            outcomes.Where(static outcome => outcome.Fault is not null).Combine(context.CompilationProvider),
            static (output, pair) => output.ReportDiagnostic(Locate(pair.Left, pair.Right, output.CancellationToken)));
        return outcomes.Select(static (outcome, _) => outcome.Emitted);
    }

    internal static Outcome Solve(MemberModel<SumModel> model, CancellationToken cancellation)
    {
        (Fault? Kind, int Step) fault = default;
        Emitted emitted = model.Emit(sum =>
        {
            var expansion = new Expansion(sum.Range, sum.IsInteger, new Limits(cancellation));
            try
            {
                var form = ClosedForm.Of(expansion.Run(sum.Steps)[sum.Result], sum.IsInteger);
                return sum.IsInverse ? InverseEmitter.Emit(model.Member, sum, form) : SumEmitter.Emit(model.Member, sum, form);
            }
            catch (FaultException failure)
            {
                fault = (failure.Fault, expansion.StepsDone);
                return model.Member.Stub(isUnread: false);
            }
        });
        return new Outcome(model, emitted, fault.Kind, fault.Step);
    }

    private static Diagnostic Locate(Outcome outcome, Compilation compilation, CancellationToken cancellation)
    {
        PartialMember member = outcome.Model.Member;
        var places =
            from symbol in compilation.GetSymbolsWithName(member.Name, SymbolFilter.Member, cancellation)
            where PartialMember.UniqueNameOf(symbol) == member.UniqueName
            from declaration in symbol.DeclaringSyntaxReferences
            let site = MemberSite.Of(symbol, declaration.GetSyntax(cancellation), compilation, cancellation)
            where site is not null
            select SumReader.Read(site, cancellation).Places[outcome.Step];
        return Reasons.For(outcome.Fault!.Value).At(places.FirstOrDefault(), outcome.Model.Body!.Term);
    }

    /// <summary>A member's files, and the step at which its term was refused, if it was.</summary>
    internal sealed record Outcome(MemberModel<SumModel> Model, Emitted Emitted, Fault? Fault, int Step);
}
