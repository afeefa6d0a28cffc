using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using PowerSumGen.Generator.Diagnostics;

namespace PowerSumGen.CodeFixes;

/// <summary>Writes the declaration that the diagnostic shows, and keeps the member's attributes and comments.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SignatureFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(
        DiagnosticIds.BadSignature);

    /// <summary>There is none: a new signature changes a member's callers, so each is worth a look.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SyntaxNode? root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (diagnostic.Properties.GetValueOrDefault(DiagnosticIds.SignatureProperty) is { } signature
                && root?.FindNode(diagnostic.Location.SourceSpan).FirstAncestorOrSelf<MemberDeclarationSyntax>()
                    is { Modifiers.Count: > 0 } member)
            {
                Task<Document> Fix(CancellationToken cancellation) =>
                    ReplaceAsync(context.Document, member, signature, cancellation);
                context.RegisterCodeFix(
                    CodeAction.Create($"Declare it as '{signature}'", Fix, nameof(SignatureFix)), diagnostic);
            }
        }
    }

    private static async Task<Document> ReplaceAsync(
        Document document, MemberDeclarationSyntax member, string signature, CancellationToken cancellation)
    {
        SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var declaration = TextSpan.FromBounds(member.Modifiers[0].SpanStart, member.Span.End);
        return document.WithText(
            text.Replace(declaration, member.IsKind(SyntaxKind.MethodDeclaration) ? signature + ";" : signature));
    }
}
