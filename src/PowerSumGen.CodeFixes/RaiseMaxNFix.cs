using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Tables;

namespace PowerSumGen.CodeFixes;

/// <summary>Raises maxN for a call such as Sum25(x) or Denominator(25) that lies beyond the table.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RaiseMaxNFix : CodeFixProvider
{
    private const string NoSuchMember = "CS0117";
    private const string NoSuchName = "CS0103";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(NoSuchMember, NoSuchName, DiagnosticIds.CertainOutOfRange);

    /// <summary>None: several calls would each want a different edit of the same argument.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        SyntaxNode root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        SyntaxNode node = root.FindNode(context.Span, getInnermostNodeForTie: true);
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            bool isMissingSum = diagnostic.Id != DiagnosticIds.CertainOutOfRange;
            if ((isMissingSum ? MissingSum(model, node) : ArgumentBeyondTable(model, node, diagnostic)) is ({ } type, var needed)
                && TableAttribute.Of(type) is { } attribute
                && TableArguments.Of(type) is { } arguments
                && (arguments.Level?.Has(Family.Int64Sums) == true || !isMissingSum)
                && needed > arguments.MaxN && needed <= arguments.LargestMaxN
                && attribute.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken) is AttributeSyntax { ArgumentList.Arguments: [var maxN, ..] }
                && await RaiseAsync(context.Document.Project.Solution, maxN.Expression, needed, context.CancellationToken).ConfigureAwait(false) is { } raised
                && await Errors.HelpsAsync(context, raised, mustRemoveAnError: isMissingSum).ConfigureAwait(false))
            {
                context.RegisterCodeFix(CodeAction.Create($"Raise maxN of '{type.Name}' to {needed}", _ => Task.FromResult(raised), nameof(RaiseMaxNFix)), diagnostic);
            }
        }
    }

    private static (INamedTypeSymbol? Type, int Needed) MissingSum(SemanticModel model, SyntaxNode node) =>
        node is IdentifierNameSyntax name && SumNames.Exponent(name.Identifier.ValueText) is { } needed
            ? (LevelAnalyzer.TableAround(name, model), needed)
            : default;

    private static (INamedTypeSymbol? Type, int Needed) ArgumentBeyondTable(SemanticModel model, SyntaxNode node, Diagnostic diagnostic) =>
        CallBeyondTable.At(model, node, diagnostic) is { } call ? (call.Method.ContainingType, call.N) : default;

    // A named constant is followed to its own value, so that it keeps its name and its other uses keep in step.
    private static async Task<Solution?> RaiseAsync(Solution solution, ExpressionSyntax value, int needed, CancellationToken cancellation)
    {
        if (solution.GetDocument(value.SyntaxTree) is not { } document || document is SourceGeneratedDocument)
        {
            return null;
        }

        if (!value.DescendantNodesAndSelf().OfType<NameSyntax>().Any())
        {
            SyntaxNode root = await value.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
            var literal = SyntaxFactory.LiteralExpression(SyntaxKind.NumericLiteralExpression, SyntaxFactory.Literal(needed)).WithTriviaFrom(value);
            return document.WithSyntaxRoot(root.ReplaceNode(value, literal)).Project.Solution;
        }

        SemanticModel? model = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        return model?.GetSymbolInfo(value, cancellation).Symbol is IFieldSymbol { DeclaringSyntaxReferences: [var declaration] }
            && await declaration.GetSyntaxAsync(cancellation).ConfigureAwait(false) is VariableDeclaratorSyntax { Initializer.Value: var initial }
                ? await RaiseAsync(solution, initial, needed, cancellation).ConfigureAwait(false)
                : null;
    }
}
