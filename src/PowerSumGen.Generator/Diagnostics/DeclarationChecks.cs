using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Diagnostics;

/// <summary>
/// What keeps a table from being generated. The generator reports these itself, not an analyzer:
/// then they appear with analyzers switched off, and ahead of errors about the members that are missing.
/// </summary>
internal static class DeclarationChecks
{
    public static IEnumerable<Diagnostic> Project(CSharpCompilation compilation, AttributeSyntax attribute)
    {
        if (compilation.LanguageVersion < LanguageVersion.CSharp7_3)
        {
            yield return Diagnostic.Create(Rules.LanguageTooOld, attribute.GetLocation(), compilation.LanguageVersion.ToDisplayString());
        }

        if (!Target.HasBigInteger(compilation))
        {
            yield return Diagnostic.Create(Rules.NoBigInteger, attribute.GetLocation());
        }
    }

    public static IEnumerable<Diagnostic> Shape(TypeDeclarationSyntax type)
    {
        var nesting = type.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().ToList();

        // By its text, as the oldest supported compiler has no kind for this keyword.
        foreach (SyntaxToken modifier in nesting.SelectMany(declaration => declaration.Modifiers).Where(modifier => modifier.Text == "file"))
        {
            yield return Diagnostic.Create(Rules.FileLocal, modifier.GetLocation(), ((TypeDeclarationSyntax)modifier.Parent!).Identifier.ValueText);
        }

        var whole = nesting.Where(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword)).Select(declaration => declaration.Identifier).ToList();
        if (whole.Count > 0)
        {
            string names = string.Join(" and ", whole.Select(name => $"'{name.ValueText}'"));
            yield return Diagnostic.Create(Rules.NotPartial, whole[0].GetLocation(), names, type.Identifier.ValueText);
        }
    }

    /// <summary>Whether the compiler rejects the type itself, so that another part could only add to its errors.</summary>
    public static bool IsMalformed(INamedTypeSymbol type)
    {
        bool isDeclaredTwice = ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetTypeMembers(type.Name, type.Arity)
            .Count(other => other.MetadataName == type.MetadataName && SymbolEqualityComparer.Default.Equals(other.ContainingAssembly, type.ContainingAssembly)) > 1;
        return isDeclaredTwice
            || type.Name.Length == 0
            || type.TypeParameters.Any(parameter => parameter.Name.Length == 0 || parameter.Variance != VarianceKind.None)
            || (type.ContainingType is { } outer && IsMalformed(outer));
    }
}
