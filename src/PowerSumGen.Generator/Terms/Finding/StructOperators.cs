using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms.Finding;

/// <summary>The operators that a struct needs if it is to be summed.</summary>
internal static class StructOperators
{
    public static bool CanBeSummed(ITypeSymbol type) => NumberType.Of(type) is not null || Has(type, "+");

    /// <summary>Whether a struct has +, - or &lt;= for two of its own kind.</summary>
    public static bool Has(ITypeSymbol type, string symbol)
    {
        string name = symbol switch
        {
            "+" => WellKnownMemberNames.AdditionOperatorName,
            "-" => WellKnownMemberNames.SubtractionOperatorName,
            _ => WellKnownMemberNames.LessThanOrEqualOperatorName,
        };
        bool IsOwn(ITypeSymbol other) => SymbolEqualityComparer.Default.Equals(other, type);
        bool Suits(IMethodSymbol method) =>
            method is { DeclaredAccessibility: Accessibility.Public, Parameters: [var left, var right] }
            && IsOwn(left.Type) && IsOwn(right.Type)
            && (symbol == "<=" ? method.ReturnType.SpecialType == SpecialType.System_Boolean : IsOwn(method.ReturnType));

        return type is { TypeKind: TypeKind.Struct, IsRefLikeType: false }
            && type.GetMembers(name).OfType<IMethodSymbol>().Any(Suits);
    }
}
