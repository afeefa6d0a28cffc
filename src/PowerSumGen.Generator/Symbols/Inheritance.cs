using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Symbols;

/// <summary>Questions about base types and overrides.</summary>
internal static class Inheritance
{
    public static IEnumerable<INamedTypeSymbol> AndBases(this INamedTypeSymbol type) =>
        type.TypeKind == TypeKind.Interface ? [type, .. type.AllInterfaces]
        : type.BaseType is { } parent ? [type, .. parent.AndBases()]
        : [type];

    public static bool Is(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool IsDispatched(this ISymbol member) => member.IsVirtual || member.IsAbstract || member.IsOverride;

    /// <summary>Type arguments do not count.</summary>
    public static bool IsOrOverrides(this ISymbol? member, ISymbol original) =>
        member is not null
        && (member.OriginalDefinition.Is(original.OriginalDefinition) || Overridden(member).IsOrOverrides(original));

    private static ISymbol? Overridden(ISymbol member) =>
        (member as IMethodSymbol)?.OverriddenMethod ?? (ISymbol?)(member as IPropertySymbol)?.OverriddenProperty;
}
