using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Diagnostics;

namespace PowerSumGen.Generator.Tables;

/// <summary>Finds the names in a type that its generated members could not live beside.</summary>
internal static class CollisionCheck
{
    private const string GetterPrefix = "get_";
    private const string SetterPrefix = "set_";

    public static IEnumerable<Diagnostic> Find(INamedTypeSymbol type, TableModel table)
    {
        IEnumerable<ISymbol> symbols = [type, .. type.TypeParameters, .. type.GetMembers().Where(member => member is not IMethodSymbol { AssociatedSymbol: not null })];
        foreach (ISymbol symbol in symbols)
        {
            if ((SameName(symbol, table) ?? SameAccessor(symbol, table)) is { } generated)
            {
                string name = symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
                yield return Diagnostic.Create(Rules.Collision, symbol.Locations.FirstOrDefault(), name, generated.Name);
            }
        }
    }

    // Only two methods with different parameters can share a name.
    private static Signature? SameName(ISymbol symbol, TableModel table) => Surface.Named(symbol.Name, table).FirstOrDefault(generated =>
        symbol is not IMethodSymbol method || generated.Parameters is null || HasParameters(method, generated.Parameters));

    // A property also reserves the names of its accessors.
    private static Signature? SameAccessor(ISymbol symbol, TableModel table)
    {
        bool isGetter = symbol.Name.StartsWith(GetterPrefix, StringComparison.Ordinal);
        if (!isGetter && !symbol.Name.StartsWith(SetterPrefix, StringComparison.Ordinal))
        {
            return null;
        }

        return Surface.Named(symbol.Name.Substring(GetterPrefix.Length), table).FirstOrDefault(generated =>
            generated.Parameters is null
            && generated != Surface.MaxN
            && (symbol is IMethodSymbol method ? HasParameters(method, isGetter ? [] : [new(generated.ReturnType, "value", "")]) : isGetter));
    }

    private static bool HasParameters(IMethodSymbol method, IReadOnlyList<Parameter> parameters) =>
        method.Arity == 0 && method.Parameters
            .Select(parameter => (parameter.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat), parameter.RefKind != RefKind.None))
            .SequenceEqual(parameters.Select(parameter => (parameter.Type, parameter.IsOut)));
}
