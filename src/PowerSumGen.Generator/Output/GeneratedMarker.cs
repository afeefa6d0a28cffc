using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Output;

/// <summary>
/// The attributes that tell tools to leave generated code alone. Unlike ours, they survive into a built library.
/// In a user's type they go on members, as the rest of that type is the user's own.
/// </summary>
internal static class GeneratedMarker
{
    public const string Tool = "PowerSumGen";

    /// <summary>Not allowed on a field or an interface.</summary>
    public const string NotCovered = "[global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]";

    public static string Generated { get; } =
        $"[global::System.CodeDom.Compiler.GeneratedCode(\"{Tool}\", \"{typeof(GeneratedMarker).Assembly.GetName().Version.ToString(3)}\")]";

    public static void Mark(this CodeWriter code, bool holdsCode = true)
    {
        code.Line(Generated);
        if (holdsCode)
        {
            code.Line(NotCovered);
        }
    }

    public static bool IsOn(ISymbol member) => member.GetAttributes().Any(attribute =>
        attribute is { AttributeClass.Name: "GeneratedCodeAttribute", ConstructorArguments: [{ Value: Tool }, _] });

    /// <summary>The MaxN of a type with generated members; null for any other type.</summary>
    public static int? MaxNOf(INamedTypeSymbol type) =>
        type.GetMembers("MaxN").OfType<IFieldSymbol>().FirstOrDefault(IsOn)?.ConstantValue as int?;
}
