using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Output;

/// <summary>
/// The [GeneratedCode] on each generated member. Unlike [PowerSumTable] it survives into a built library,
/// and it goes on members because the type may have one already.
/// </summary>
internal static class GeneratedMarker
{
    public const string Tool = "PowerSumGen";

    public static bool IsOn(ISymbol member) => member.GetAttributes().Any(attribute =>
        attribute is { AttributeClass.Name: "GeneratedCodeAttribute", ConstructorArguments: [{ Value: Tool }, _] });

    /// <summary>The MaxN of a type with generated members; null for any other type.</summary>
    public static int? MaxNOf(INamedTypeSymbol type) =>
        type.GetMembers("MaxN").OfType<IFieldSymbol>().FirstOrDefault(IsOn)?.ConstantValue as int?;
}
