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
            ExpressionSyntax yes = SyntaxFactory.LiteralExpression(SyntaxKind.TrueLiteralExpression);
            Solution solution = context.Document.Project.Solution;
            if (CallBeyondTable.At(model, node, diagnostic) is { Method.ContainingType: var table } call
                && call.N > TableArguments.Of(table)?.LargestMaxN
                && await Settings.SetAsync(solution, table, TableArguments.AnyExponentProperty, yes, context.CancellationToken)
                    .ConfigureAwait(false) is { } changed)
            {
                string title = $"Set AnyExponent on '{table.Name}'";
                context.RegisterCodeFix(CodeAction.Create(title, _ => Task.FromResult(changed), nameof(AnyExponentFix)), diagnostic);
            }
        }
    }
}
