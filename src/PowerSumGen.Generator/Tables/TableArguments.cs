using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Tables;

/// <summary>What one [PowerSumTable] says. Level is null where Members is not a defined value.</summary>
internal readonly record struct TableArguments(int MaxN, MemberLevel? Level, bool AnyExponent)
{
    public const string AttributeName = "PowerSumGen.PowerSumTableAttribute";
    public const string MembersProperty = "Members";
    public const string AnyExponentProperty = "AnyExponent";

    public int LargestMaxN => (Level ?? MemberLevel.All).LargestMaxN();

    /// <summary>Null if the type has no such attribute, or its arguments do not compile, which the compiler reports.</summary>
    public static TableArguments? Of(INamedTypeSymbol type)
    {
        if (TableAttribute.Of(type) is not { ConstructorArguments: [{ Value: int maxN }] } attribute)
        {
            return null;
        }

        var arguments = new TableArguments(maxN, MemberLevel.All, AnyExponent: false);
        foreach (var setting in attribute.NamedArguments)
        {
            switch (setting.Key, setting.Value)
            {
                case (AnyExponentProperty, { Kind: TypedConstantKind.Primitive, Value: bool anyExponent }):
                    arguments = arguments with { AnyExponent = anyExponent };
                    break;
                case (MembersProperty, { Kind: TypedConstantKind.Enum, Type: { } levels, Value: int value }):
                    arguments = arguments with { Level = LevelOf(levels, value) };
                    break;
                case (AnyExponentProperty or MembersProperty, _):
                    return null;
            }
        }

        return arguments;
    }

    // 'Members = default' is 0, and means the default.
    private static MemberLevel? LevelOf(ITypeSymbol levels, int value)
    {
        string? name = levels.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => Equals(field.ConstantValue, value))?.Name;
        return value == 0 ? MemberLevel.All : Enum.TryParse(name, out MemberLevel level) ? level : null;
    }
}
