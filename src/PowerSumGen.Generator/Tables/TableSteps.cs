using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>From [PowerSumTable] to files. The mathematics runs in the last step, and so only for a model that has changed.</summary>
internal static class TableSteps
{
    public static IncrementalValuesProvider<Emitted> Register(IncrementalGeneratorInitializationContext context) => context
        .Models("Table", context.SyntaxProvider.ForAttributeWithMetadataName(TableArguments.AttributeName, static (node, _) => node is TypeDeclarationSyntax, TableReader.Read))
        .Select(static (table, cancellation) =>
            Emitted.Guard($"the members of '{table.Type.Declaration.Name}'", table.Target, () => TableEmitter.Emit(table, cancellation)));
}
