using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>Silences the .NET analyzers' advice on a type's design, where it is only generated members that provoke it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TableSuppressor : DiagnosticSuppressor
{
    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(
        new SuppressionDescriptor(DiagnosticIds.NeedNotBeStatic, "CA1052", "The static members come from [PowerSumTable]."),
        new SuppressionDescriptor(DiagnosticIds.NeedsNoEquality, "CA1815", "The struct only holds the members of [PowerSumTable]."));

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree
                && tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan) is var declaration
                && context.GetSemanticModel(tree).GetDeclaredSymbol(declaration, context.CancellationToken) is INamedTypeSymbol type
                && GeneratedMarker.MaxNOf(type) is not null
                && type.GetMembers().All(member => member.IsStatic || member.IsImplicitlyDeclared))
            {
                context.ReportSuppression(Suppression.Create(SupportedSuppressions.First(rule => rule.SuppressedDiagnosticId == diagnostic.Id), diagnostic));
            }
        }
    }
}
