using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Output;

/// <summary>The least that another part of a partial type must repeat: no modifiers, base types or constraints.</summary>
/// <param name="Keyword">Such as "class" or "record struct".</param>
/// <param name="Name">With its type parameters.</param>
/// <param name="Outer">The type around it, if any.</param>
internal sealed record TypeDeclaration(string Keyword, string Name, TypeDeclaration? Outer)
{
    public static TypeDeclaration From(INamedTypeSymbol type)
    {
        string keyword = (type.TypeKind, type.IsRecord) switch
        {
            (TypeKind.Interface, _) => "interface",
            (TypeKind.Struct, true) => "record struct",
            (TypeKind.Struct, false) => "struct",
            (_, true) => "record",
            _ => "class",
        };
        string parameters = string.Join(", ", type.TypeParameters.Select(TypeParameter));
        string name = Identifiers.EscapeTypeName(type.Name) + (type.Arity == 0 ? "" : $"<{parameters}>");
        return new TypeDeclaration(keyword, name, type.ContainingType is { } outer ? From(outer) : null);
    }

    public IEnumerable<TypeDeclaration> OutermostFirst() => [.. Outer?.OutermostFirst() ?? [], this];

    private static string TypeParameter(ITypeParameterSymbol parameter) =>
        parameter.Variance switch { VarianceKind.In => "in ", VarianceKind.Out => "out ", _ => "" }
        + Identifiers.EscapeTypeName(parameter.Name);
}
