using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Tables;

/// <summary>Warns of a table that the generator never saw whole, and so could neither fill nor refuse.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EmptyTableAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.EmptyTable);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (context is not { Node: AttributeSyntax { Parent.Parent: TypeDeclarationSyntax declaration } syntax, Compilation: CSharpCompilation compilation }
            || context.SemanticModel.GetDeclaredSymbol(declaration, context.CancellationToken) is not { } type
            || TableAttribute.Of(type)?.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken) != syntax
            || GeneratedMarker.MaxNOf(type) is not null)
        {
            return;
        }

        Request<TableModel> request = TableReader.Read(type, declaration, compilation, context.CancellationToken);
        if (request.Equals(Request<TableModel>.Nothing))
        {
            return;
        }

        if (GeneratedSource.ConstantIn(syntax, context.SemanticModel, context.CancellationToken) is { } constant)
        {
            Report($"its attribute uses the generated constant '{constant.ContainingType.Name}.{constant.Name}'", "use a literal, or a constant of your own");
        }
        else if (GeneratedSource.Holds(syntax.SyntaxTree) || request.Model is not null)
        {
            Report("it or its arguments are declared in generated code, such as a Razor component", "move it to a .cs file");
        }

        void Report(string cause, string mend) => context.ReportDiagnostic(Diagnostic.Create(Rules.EmptyTable, syntax.GetLocation(), type.Name, cause, mend));
    }
}
