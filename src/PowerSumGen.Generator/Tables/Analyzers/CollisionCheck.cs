using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Diagnostics;

namespace PowerSumGen.Generator.Tables;

/// <summary>Finds the names in a type that its generated members could not live beside.</summary>
internal static class CollisionCheck
{
    private const string GetterPrefix = "get_";
    private const string SetterPrefix = "set_";

    public static IEnumerable<Diagnostic> Find(INamedTypeSymbol type, TableModel table, Compilation compilation)
    {
        List<ISymbol> own = [type, .. type.TypeParameters, .. MembersOf(type)];
        foreach (ISymbol symbol in own.Concat(HiddenAbstractMembers(type, table, compilation)))
        {
            if ((SameName(symbol, table) ?? SameAccessor(symbol, table)) is { } generated)
            {
                string name = symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
                yield return Diagnostic.Create(Rules.Collision, symbol.Locations.FirstOrDefault(place => place.IsInSource) ?? type.Locations[0], name, generated.Name);
            }
        }
    }

    private static IEnumerable<ISymbol> MembersOf(INamedTypeSymbol type) => type.GetMembers().Where(member => member is not IMethodSymbol { AssociatedSymbol: not null });

    // An abstract type may hide any inherited member but an abstract one. Of several, only the nearest counts as hidden.
    private static IEnumerable<ISymbol> HiddenAbstractMembers(INamedTypeSymbol type, TableModel table, Compilation compilation)
    {
        HashSet<string> met = [];
        for (INamedTypeSymbol? ancestor = type; type.IsAbstract && ancestor is not null; ancestor = ancestor.BaseType)
        {
            foreach (ISymbol member in MembersOf(ancestor))
            {
                if (SameName(member, table) is { } generated && compilation.IsSymbolAccessibleWithin(member, type)
                    && met.Add($"{generated.Name} {string.Join(",", generated.Parameters ?? [])}")
                    && member.IsAbstract && !SymbolEqualityComparer.Default.Equals(ancestor, type))
                {
                    yield return member;
                }
            }
        }
    }

    // Only two methods with different parameters can share a name.
    private static Member? SameName(ISymbol symbol, TableModel table) => table.Named(symbol.Name).FirstOrDefault(generated =>
        symbol is not IMethodSymbol method || generated.Parameters is null || generated.HasParametersOf(method));

    // A property also reserves the names of its accessors.
    private static Member? SameAccessor(ISymbol symbol, TableModel table)
    {
        bool isGetter = symbol.Name.StartsWith(GetterPrefix, StringComparison.Ordinal);
        if (!isGetter && !symbol.Name.StartsWith(SetterPrefix, StringComparison.Ordinal))
        {
            return null;
        }

        return table.Named(symbol.Name.Substring(GetterPrefix.Length)).FirstOrDefault(generated =>
            generated.Parameters is null
            && generated != Member.MaxN
            && (symbol is IMethodSymbol method
                ? Parameter.AreThoseOf(method, isGetter ? [] : [new(generated.ReturnType, "value", "")])
                : isGetter));
    }
}
