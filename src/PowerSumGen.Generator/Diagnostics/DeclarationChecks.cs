using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Diagnostics;

/// <summary>
/// What keeps any attribute's members from being generated. The generator reports these itself, not an analyzer:
/// then they appear with analyzers switched off, and ahead of errors about the members that are missing.
/// </summary>
internal static class DeclarationChecks
{
    /// <summary>The oldest supported compiler has no name for it.</summary>
    public const LanguageVersion CSharp13 = (LanguageVersion)1300;

    public static IEnumerable<Diagnostic> Language(CSharpCompilation compilation, AttributeSyntax attribute, string name, LanguageVersion least) =>
        compilation.LanguageVersion >= least
            ? []
            : [Diagnostic.Create(Rules.LanguageTooOld, attribute.GetLocation(), compilation.LanguageVersion.ToDisplayString(), name, least == CSharp13 ? "13.0" : least.ToDisplayString())];

    public static IEnumerable<Diagnostic> BigInteger(Compilation compilation, AttributeSyntax attribute, string name) =>
        Target.HasBigInteger(compilation) ? [] : [Diagnostic.Create(Rules.NoBigInteger, attribute.GetLocation(), name)];

    public static IEnumerable<Diagnostic> Shape(TypeDeclarationSyntax type, string attributeName)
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
            yield return Diagnostic.Create(Rules.NotPartial, whole[0].GetLocation(), names, type.Identifier.ValueText, attributeName);
        }
    }

    /// <summary>Whether the compiler rejects the type itself, so that another part could only add to its errors.</summary>
    public static bool IsMalformed(INamedTypeSymbol type)
    {
        bool isDeclaredTwice = ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetTypeMembers(type.Name, type.Arity)
            .Count(other => other.MetadataName == type.MetadataName && SymbolEqualityComparer.Default.Equals(other.ContainingAssembly, type.ContainingAssembly)) > 1;
        return isDeclaredTwice
            || type.Name.Length == 0
            || type.TypeParameters.Any(parameter => parameter.Name.Length == 0)
            || (type.TypeKind != TypeKind.Interface && HasVariance(type))
            || (type.ContainingType is { } outer && IsMalformed(outer));
    }

    // Only an interface may be variant, or be nested in one that is.
    private static bool HasVariance(INamedTypeSymbol? type) => type is not null
        && (type.TypeParameters.Any(parameter => parameter.Variance != VarianceKind.None) || HasVariance(type.ContainingType));
}
