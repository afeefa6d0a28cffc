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

    // Stands on the MaxN of a table with AnyExponent. An analyzer that does not know it leaves that table's calls alone.
    private const string ToolForAnyExponent = Tool + " with AnyExponent";

    public static string Generated { get; } = GeneratedBy(Tool);

    public static void Mark(this CodeWriter code, bool holdsCode = true)
    {
        code.Line(Generated);
        if (holdsCode)
        {
            code.Line(NotCovered);
        }
    }

    public static void MarkMaxN(this CodeWriter code, bool anyExponent) => code.Line(anyExponent ? GeneratedBy(ToolForAnyExponent) : Generated);

    public static bool IsOn(ISymbol member) => ToolOf(member) is Tool or ToolForAnyExponent;

    /// <summary>The MaxN of a type with generated members; null for any other type.</summary>
    public static int? MaxNOf(INamedTypeSymbol type) =>
        type.GetMembers("MaxN").OfType<IFieldSymbol>().FirstOrDefault(IsOn)?.ConstantValue as int?;

    public static bool HasAnyExponent(INamedTypeSymbol type) => type.GetMembers("MaxN").Any(member => ToolOf(member) is ToolForAnyExponent);

    private static string GeneratedBy(string tool) =>
        $"[global::System.CodeDom.Compiler.GeneratedCode(\"{tool}\", \"{typeof(GeneratedMarker).Assembly.GetName().Version.ToString(3)}\")]";

    private static object? ToolOf(ISymbol member) =>
        member.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "GeneratedCodeAttribute")
            is { ConstructorArguments: [{ Kind: TypedConstantKind.Primitive } tool, _] } ? tool.Value : null;
}
