using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;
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
                && TableArguments.FindAttribute(type) is { } attribute
                && TableArguments.Read(attribute) is { } arguments
                && (arguments.Level is MemberLevel.All or MemberLevel.Int64Sums || !isMissingSum)
                && needed > arguments.MaxN && needed <= arguments.LargestMaxN
                && attribute.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken) is AttributeSyntax { ArgumentList.Arguments: [var maxN, ..] }
                && await RaiseAsync(context.Document.Project.Solution, maxN.Expression, needed, context.CancellationToken).ConfigureAwait(false) is { } raised
                && await HelpsAsync(context, raised, mustRemoveAnError: isMissingSum).ConfigureAwait(false))
            {
                context.RegisterCodeFix(CodeAction.Create($"Raise maxN of '{type.Name}' to {needed}", _ => Task.FromResult(raised), nameof(RaiseMaxNFix)), diagnostic);
            }
        }
    }

    // The table in question is the one whose Sum0 the same spelling would have reached.
    private static (INamedTypeSymbol? Type, int Needed) MissingSum(SemanticModel model, SyntaxNode node)
    {
        if (node is not IdentifierNameSyntax name || SumNames.Exponent(name.Identifier.ValueText) is not { } needed)
        {
            return default;
        }

        var container = name.Parent is MemberAccessExpressionSyntax access && access.Name == name
            ? model.GetSymbolInfo(access.Expression).Symbol as INamespaceOrTypeSymbol
            : null;
        return (model.LookupSymbols(name.SpanStart, container, SumNames.For(0)).FirstOrDefault(GeneratedMarker.IsOn)?.ContainingType, needed);
    }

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

    // The larger table can collide with the user's names, and the call can be wrong in other ways.
    private static async Task<bool> HelpsAsync(CodeFixContext context, Solution raised, bool mustRemoveAnError)
    {
        Solution original = context.Document.Project.Solution;
        ProjectId[] projects = [context.Document.Project.Id, .. raised.GetChanges(original).GetProjectChanges().Select(change => change.ProjectId)];
        List<string> before = await Errors.InAsync(original, projects, context.CancellationToken).ConfigureAwait(false);
        List<string> after = await Errors.InAsync(raised, projects, context.CancellationToken).ConfigureAwait(false);
        return !Errors.AnyNew(before, after) && (!mustRemoveAnError || after.Count < before.Count);
    }
}
