using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Symbols;

internal static class TableAttribute
{
    /// <summary>The type's first [PowerSumTable]. The compiler reports any other.</summary>
    public static AttributeData? Of(INamedTypeSymbol type) => type.GetAttributes().FirstOrDefault(
        attribute => attribute.AttributeClass is { Name: "PowerSumTableAttribute", ContainingAssembly.Name: "PowerSumGen" });
}
