using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Series;

/// <summary>From [BernoulliTable] to files.</summary>
internal static class SeriesSteps
{
    public static IncrementalValuesProvider<Emitted> Register(IncrementalGeneratorInitializationContext context) => context
        .Models("Series", context.SyntaxProvider.ForAttributeWithMetadataName(
            "PowerSumGen.BernoulliTableAttribute", static (_, _) => true, static (found, cancellation) => MemberSite.Read(found, SeriesReader.Read, cancellation)))
        .Select(static (model, cancellation) => model.Emit(series => SeriesEmitter.Emit(model.Member, series, cancellation)));
}
