using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Diagnostics;

/// <summary>
/// Code that did not compile for the generator gets a stub and no error, as the compiler will report it.
/// But if all it lacked was generated code, the compiler finds nothing wrong, and so this reports it.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnreadMemberAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.Unread);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!MayHaveUnreadMembers(type))
        {
            return;
        }

        CancellationToken cancellation = context.CancellationToken;
        var unread = type.GetMembers()
            .Where(member => member is IMethodSymbol { AssociatedSymbol: null } or IPropertySymbol && IsUnread(member))
            .ToList();
        var parts = type.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellation));
        if (unread.Count > 0 && !parts.Any(part => HasErrors(part, context.Compilation, cancellation)))
        {
            unread.ForEach(member => context.ReportDiagnostic(Diagnostic.Create(Rules.Unread, member.Locations[0], member.Name)));
        }
    }

    /// <summary>Either the stub or the member itself is generated, so a type that is all written by hand has neither.</summary>
    internal static bool MayHaveUnreadMembers(INamedTypeSymbol type) =>
        type.Locations.Any(part => part.SourceTree is { } tree && GeneratedSource.Holds(tree));

    /// <summary>Whether the compiler has an error to report inside this code.</summary>
    internal static bool HasErrors(SyntaxNode code, Compilation compilation, CancellationToken cancellation) =>
#pragma warning disable RS1030 // The code may be in any file, and this runs only for a member that has failed.
        compilation.GetSemanticModel(code.SyntaxTree).GetDiagnostics(code.Span, cancellation).Any(problem => problem.DefaultSeverity == DiagnosticSeverity.Error);
#pragma warning restore RS1030

    private static bool IsUnread(ISymbol member) => PartialSymbols.ImplementationOf(member) is { } implementation
        ? implementation.Locations[0].SourceTree?.FilePath.EndsWith(PartialMember.UnreadFile + ".g.cs", StringComparison.Ordinal) == true
        : PartialSymbols.OurAttributes(member).Any() && member.Locations[0].SourceTree is { } tree && GeneratedSource.Holds(tree);
}
