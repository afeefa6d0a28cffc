using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Constants;

/// <summary>From [BernoulliTable] to files.</summary>
internal static class ConstantSteps
{
    public static IncrementalValuesProvider<Emitted> Register(IncrementalGeneratorInitializationContext context) => context
        .Models("Series", context.SyntaxProvider.ForAttributeWithMetadataName(
            "PowerSumGen.BernoulliTableAttribute", static (_, _) => true, static (found, cancellation) => MemberSite.Read(found, ConstantReader.Read, cancellation)))
        .Select(static (model, cancellation) => model.Emit(series => ConstantEmitter.Emit(model.Member, series, cancellation)));
}
