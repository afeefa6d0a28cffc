using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Output;

/// <summary>Where a table's members go.</summary>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Declaration">The innermost declaration.</param>
/// <param name="UniqueName">Unique in the assembly, even where case is ignored. It names the table's data and files.</param>
internal sealed record AnnotatedType(string? Namespace, TypeDeclaration Declaration, string UniqueName)
{
    public static AnnotatedType From(INamedTypeSymbol type)
    {
        string? space = NameOf(type.ContainingNamespace);
        var declaration = TypeDeclaration.From(type);
        string identity = space + "." + string.Join("+", declaration.OutermostFirst().Select(part => part.Name));
        return new AnnotatedType(space, declaration, Identifiers.Unique(type.Name, identity));
    }

    private static string? NameOf(INamespaceSymbol space) =>
        space.IsGlobalNamespace ? null : (NameOf(space.ContainingNamespace) is { } outer ? outer + "." : "") + Identifiers.Escape(space.Name);
}
