using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Tables;

namespace PowerSumGen.CodeFixes;

/// <summary>Sets Members to the smallest level that has both the table's members and one that it lacks.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RaiseLevelFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(DiagnosticIds.NotInLevel);

    /// <summary>None: several calls would each want a different edit of the same argument.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        CancellationToken cancellation = context.CancellationToken;
        if (await context.Document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        Diagnostic diagnostic = context.Diagnostics[0];
        string? level = diagnostic.Properties[DiagnosticIds.NeededLevelProperty];
        ExpressionSyntax value = SyntaxFactory.ParseExpression($"global::PowerSumGen.PowerSumMembers.{level}")
            .WithAdditionalAnnotations(Simplifier.Annotation);
        Solution solution = context.Document.Project.Solution;
        if (root.FindNode(context.Span, getInnermostNodeForTie: true) is SimpleNameSyntax name
            && LevelAnalyzer.TableAround(name, model) is { } table
            && await Settings.SetAsync(solution, table, TableArguments.MembersProperty, value, cancellation).ConfigureAwait(false)
                is { } raised
            && await Errors.HelpsAsync(context, raised, mustRemoveAnError: true).ConfigureAwait(false))
        {
            string title = $"Set Members of '{table.Name}' to {level}";
            context.RegisterCodeFix(CodeAction.Create(title, _ => Task.FromResult(raised), nameof(RaiseLevelFix)), diagnostic);
        }
    }
}
