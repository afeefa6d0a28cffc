using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace PowerSumGen.Generator.Diagnostics;

/// <summary>Our attributes leave no trace in a built assembly, but a declaration with the type of one of our enums does.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class KeptReferenceAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.KeepsReference);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSymbolAction(found => Check(found.Symbol, found.ReportDiagnostic), SymbolKind.Field, SymbolKind.Property, SymbolKind.Method, SymbolKind.Parameter);
        context.RegisterOperationAction(found => Check(((IVariableDeclaratorOperation)found.Operation).Symbol, found.ReportDiagnostic), OperationKind.VariableDeclarator);
    }

    private static void Check(ISymbol symbol, Action<Diagnostic> report)
    {
        ITypeSymbol? type = symbol switch
        {
            IFieldSymbol field => field.Type,
            IPropertySymbol property => property.Type,
            IMethodSymbol { AssociatedSymbol: null } method => method.ReturnType,
            IParameterSymbol parameter => parameter.Type,
            ILocalSymbol local => local.Type,
            _ => null,
        };
        if (OurEnumIn(type) is { } ours && !symbol.IsImplicitlyDeclared)
        {
            report(Diagnostic.Create(Rules.KeepsReference, symbol.Locations[0], symbol.Name, ours.Name));
        }
    }

    private static ITypeSymbol? OurEnumIn(ITypeSymbol? type) => type switch
    {
        { TypeKind: TypeKind.Enum, ContainingAssembly.Name: "PowerSumGen", Locations: [{ IsInMetadata: true }] } => type,
        IArrayTypeSymbol array => OurEnumIn(array.ElementType),
        INamedTypeSymbol { IsGenericType: true } generic => generic.TypeArguments.Select(OurEnumIn).FirstOrDefault(found => found is not null),
        _ => null,
    };
}
