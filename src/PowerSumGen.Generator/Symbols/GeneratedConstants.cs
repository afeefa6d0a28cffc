using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Symbols;

/// <summary>
/// A generator cannot see the MaxN that it adds to a table. Code inside a table would be read with any other MaxN
/// that is in scope, and then run with the table's own.
/// </summary>
internal static class GeneratedConstants
{
    private const string MaxN = "MaxN";

    /// <summary>The types whose members a simple name inside this one can mean, nearest first.</summary>
    public static IEnumerable<INamedTypeSymbol> ScopesOf(INamedTypeSymbol? type)
    {
        for (INamedTypeSymbol? outer = type; outer is not null; outer = outer.ContainingType)
        {
            for (INamedTypeSymbol? scope = outer; scope is not null; scope = scope.BaseType)
            {
                yield return scope.OriginalDefinition;
            }
        }
    }

    /// <summary>The compilation, with the MaxN of each table around a declaration, where that hides another MaxN.</summary>
    public static CSharpCompilation DeclareAround(SyntaxNode declaration, CSharpCompilation compilation)
    {
        // Outermost first, as the attribute of an inner table may use the MaxN of an outer one.
        while (LackingMaxN(declaration, compilation).LastOrDefault() is { } table)
        {
            var file = new TypeFile(AnnotatedType.From(table), Target.From(compilation));
            object? maxN = TableAttribute.Of(table)!.ConstructorArguments[0].Value;
            file.Code.Line(FormattableString.Invariant($"public const int {MaxN} = {maxN};"));
            var options = (CSharpParseOptions)declaration.SyntaxTree.Options;
            compilation = compilation.AddSyntaxTrees(CSharpSyntaxTree.ParseText(file.Code.Finish(), options));
        }

        return compilation;
    }

    private static IEnumerable<INamedTypeSymbol> LackingMaxN(SyntaxNode declaration, Compilation compilation)
    {
        SemanticModel model = compilation.GetSemanticModel(declaration.SyntaxTree);
        return
            from type in ScopesOf(model.GetDeclaredSymbol(declaration)?.ContainingType)
            where TableAttribute.Of(type) is { ConstructorArguments: [{ Value: int }] } && type.GetMembers(MaxN).IsEmpty
            where CanBeReopened(type, compilation)
            where !model.LookupSymbols(declaration.SpanStart, name: MaxN).IsEmpty
            select type;
    }

    private static bool CanBeReopened(INamedTypeSymbol type, Compilation compilation) =>
        type.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is TypeDeclarationSyntax syntax
        && compilation.ContainsSyntaxTree(syntax.SyntaxTree)
        && !DeclarationChecks.Shape(syntax, "").Any()
        && !DeclarationChecks.IsMalformed(type);
}
