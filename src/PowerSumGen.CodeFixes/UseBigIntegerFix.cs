using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Simplification;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Tables;

namespace PowerSumGen.CodeFixes;

/// <summary>Turns a call that is certain to overflow into a call of the BigInteger overload.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class UseBigIntegerFix : CodeFixProvider
{
    private static readonly TypeSyntax BigInteger = SyntaxFactory.ParseTypeName(NumberType.BigInteger.Code).WithAdditionalAnnotations(Simplifier.Annotation);

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(DiagnosticIds.CertainOverflow);

    /// <summary>None: it changes what the program does, and dotnet format applies unasked any fix that can run in bulk.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        CancellationToken cancellation = context.CancellationToken;
        Document changed = await FixAsync(context, cancellation).ConfigureAwait(false);
        if (changed != context.Document
            && !Errors.AnyNew(await Errors.InAsync(context.Document, cancellation).ConfigureAwait(false), await Errors.InAsync(changed, cancellation).ConfigureAwait(false)))
        {
            context.RegisterCodeFix(CodeAction.Create("Use the BigInteger overload", _ => Task.FromResult(changed), nameof(UseBigIntegerFix)), context.Diagnostics);
        }
    }

    private static async Task<Document> FixAsync(CodeFixContext context, CancellationToken cancellation)
    {
        DocumentEditor editor = await DocumentEditor.CreateAsync(context.Document, cancellation).ConfigureAwait(false);
        SyntaxNode node = editor.OriginalRoot.FindNode(context.Span, getInnermostNodeForTie: true);
        if (editor.SemanticModel.GetOperation(node, cancellation) is not IInvocationOperation call)
        {
            return context.Document;
        }

        // One BigInteger argument is enough to pick the overload.
        SyntaxNode passed = call.Arguments.First(argument => argument.Parameter?.Name != Parameter.N.Name).Syntax;
        if (passed.FirstAncestorOrSelf<ArgumentSyntax>()?.Expression is { } value)
        {
            var operand = SyntaxFactory.ParenthesizedExpression(value.WithoutTrivia()).WithAdditionalAnnotations(Simplifier.Annotation);
            editor.ReplaceNode(value, SyntaxFactory.CastExpression(BigInteger, operand).WithTriviaFrom(value));
        }

        // A local that is declared to hold the result widens with it. A field may have users in other projects.
        if (node.Parent?.Parent?.Parent is VariableDeclarationSyntax { Parent: LocalDeclarationStatementSyntax, Variables.Count: 1, Type: { IsVar: false } type }
            && editor.SemanticModel.GetTypeInfo(type, cancellation).Type is { } declared
            && SymbolEqualityComparer.Default.Equals(declared, call.Type))
        {
            editor.ReplaceNode(type, BigInteger.WithTriviaFrom(type));
        }

        return editor.GetChangedDocument();
    }
}
