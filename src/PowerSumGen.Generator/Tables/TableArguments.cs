using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Tables;

/// <summary>What one [PowerSumTable] says. Level is null where Members is not a defined value.</summary>
internal readonly record struct TableArguments(int MaxN, MemberLevel? Level, bool AnyExponent)
{
    public const string AttributeName = "PowerSumGen.PowerSumTableAttribute";
    public const string MembersProperty = "Members";
    public const string AnyExponentProperty = "AnyExponent";

    public int LargestMaxN => Level == MemberLevel.Denominators ? 10_000 : 1_000;

    /// <summary>The type's first [PowerSumTable]. The compiler reports any other.</summary>
    public static AttributeData? FindAttribute(INamedTypeSymbol type) =>
        type.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.ToDisplayString() == AttributeName);

    /// <summary>Null where the arguments do not compile, which the compiler reports.</summary>
    public static TableArguments? Read(AttributeData attribute)
    {
        if (attribute.ConstructorArguments is not [{ Value: int maxN }])
        {
            return null;
        }

        var settings = attribute.NamedArguments.Where(argument => argument.Key == AnyExponentProperty).ToList();
        if (settings.Any(setting => setting.Value is not { Kind: TypedConstantKind.Primitive, Value: bool }))
        {
            return null;
        }

        bool anyExponent = settings.Any(setting => setting.Value.Value is true);
        foreach (var argument in attribute.NamedArguments.Where(argument => argument.Key == MembersProperty))
        {
            if (argument.Value is not { Kind: TypedConstantKind.Enum, Type: { } enumType, Value: int value })
            {
                return null;
            }

            string? name = enumType.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => Equals(field.ConstantValue, value))?.Name;
            return new TableArguments(maxN, Enum.TryParse(name, out MemberLevel level) ? level : null, anyExponent);
        }

        return new TableArguments(maxN, MemberLevel.All, anyExponent);
    }
}
