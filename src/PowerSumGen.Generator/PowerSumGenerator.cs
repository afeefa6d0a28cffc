using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Emit;
using PowerSumGen.Generator.Model;

namespace PowerSumGen.Generator;

/// <summary>Generates the members of each type that has [PowerSumTable].</summary>
[Generator(LanguageNames.CSharp)]
public sealed class PowerSumGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var requests = context.SyntaxProvider
            .ForAttributeWithMetadataName(TableArguments.AttributeName, static (node, _) => node is TypeDeclarationSyntax, TableRequest.Read)
            .WithTrackingName("Requests");
        var tables = requests
            .Where(static request => request.Table is not null)
            .Select(static (request, _) => request.Table!)
            .WithTrackingName("Tables");
        var runtime = tables.Collect()
            .SelectMany(static (all, _) => all.OrderByDescending(table => table.Level).Take(1).Select(table => (table.Level, table.Target)))
            .WithTrackingName("Runtime");

        // The mathematics runs in these outputs, and so only for a model that has changed.
        context.RegisterSourceOutput(requests.SelectMany(static (request, _) => request.Problems), static (output, problem) => output.ReportDiagnostic(problem));
        context.RegisterSourceOutput(tables, static (output, table) =>
            AddFiles(output, $"the members of '{table.Type.Declaration.Name}'", () => TableEmitter.Emit(table, output.CancellationToken)));
        context.RegisterSourceOutput(runtime, static (output, needs) =>
            AddFiles(output, "its support code", () => [.. RuntimeEmitter.Emit(needs.Level, needs.Target)]));
    }

    // An exception that escaped would cost the project all its tables, and be reported as a mere warning.
    internal static void AddFiles(SourceProductionContext output, string subject, Func<List<GeneratedFile>> emit)
    {
        try
        {
            emit().ForEach(file => output.AddSource(file.HintName, file.Text));
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            output.ReportDiagnostic(Diagnostic.Create(Rules.GenerationFailed, Location.None, subject, failure.Message));
        }
    }
}
