using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.CodeFixes;

/// <summary>Edits the named arguments of a [PowerSumTable].</summary>
internal static class Settings
{
    /// <summary>Null if the table is in a library or in generated code.</summary>
    public static async Task<Solution?> SetAsync(
        Solution solution, INamedTypeSymbol table, string property, ExpressionSyntax value, CancellationToken cancellation)
    {
        if (TableAttribute.Of(table)?.ApplicationSyntaxReference is not { } reference
            || await reference.GetSyntaxAsync(cancellation).ConfigureAwait(false) is not AttributeSyntax { ArgumentList: { } list }
            || solution.GetDocument(list.SyntaxTree) is not { } document
            || document is SourceGeneratedDocument)
        {
            return null;
        }

        var present = list.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == property);
        AttributeArgumentListSyntax changed = present is null
            ? list.AddArguments(SyntaxFactory.AttributeArgument(value).WithNameEquals(SyntaxFactory.NameEquals(property)))
            : list.ReplaceNode(present.Expression, value.WithTriviaFrom(present.Expression));
        SyntaxNode root = await list.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return document.WithSyntaxRoot(root.ReplaceNode(list, changed)).Project.Solution;
    }
}
