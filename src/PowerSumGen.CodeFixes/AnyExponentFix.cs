using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Tables;

namespace PowerSumGen.CodeFixes;

/// <summary>Sets AnyExponent for a call such as Denominator(1_000_000), which no maxN can reach.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AnyExponentFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(DiagnosticIds.CertainOutOfRange);

    /// <summary>None: it changes what the program does, and dotnet format applies unasked any fix that can run in bulk.</summary>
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
            if (CallBeyondTable.At(model, node, diagnostic) is { } call
                && TableArguments.FindAttribute(call.Method.ContainingType) is { } attribute
                && call.N > TableArguments.Read(attribute)?.LargestMaxN
                && attribute.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken)
                    is AttributeSyntax { ArgumentList: { } list }
                && context.Document.Project.Solution.GetDocument(list.SyntaxTree) is { } document and not SourceGeneratedDocument)
            {
                string title = $"Set AnyExponent on '{call.Method.ContainingType.Name}'";
                context.RegisterCodeFix(
                    CodeAction.Create(title, token => SetAsync(document, list, token), nameof(AnyExponentFix)), diagnostic);
            }
        }
    }

    private static async Task<Solution> SetAsync(
        Document document, AttributeArgumentListSyntax list, CancellationToken cancellation)
    {
        ExpressionSyntax yes = SyntaxFactory.LiteralExpression(SyntaxKind.TrueLiteralExpression);
        AttributeArgumentSyntax? present = list.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == TableArguments.AnyExponentProperty);
        AttributeArgumentListSyntax changed = present is null
            ? list.AddArguments(
                SyntaxFactory.AttributeArgument(yes).WithNameEquals(SyntaxFactory.NameEquals(TableArguments.AnyExponentProperty)))
            : list.ReplaceNode(present.Expression, yes.WithTriviaFrom(present.Expression));

        SyntaxNode root = await list.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return document.WithSyntaxRoot(root.ReplaceNode(list, changed)).Project.Solution;
    }
}
