using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Output;

/// <summary>
/// The attributes that tell tools to leave generated code alone. Unlike ours, they survive into a built library.
/// In a user's type they go on members, as the rest of that type is the user's own.
/// </summary>
internal static class GeneratedMarker
{
    public const string Tool = "PowerSumGen";

    private const string ExcludeFromCoverage = "global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage";

    // Stands on the MaxN of a table with AnyExponent. An analyzer that does not know it leaves that table's calls alone.
    private const string ToolForAnyExponent = Tool + " with AnyExponent";

    public static string Generated { get; } = $"[{GeneratedBy(Tool)}]";

    public static string NotCovered => $"[{ExcludeFromCoverage}]";

    /// <summary>The attributes, in one list. A field or an interface holds no code, and cannot be left out of coverage.</summary>
    public static string Attributes(bool holdsCode) => holdsCode ? $"[{GeneratedBy(Tool)}, {ExcludeFromCoverage}]" : Generated;

    public static void Mark(this CodeWriter code, bool holdsCode = true) => code.Line(Attributes(holdsCode));

    public static void MarkMaxN(this CodeWriter code, bool anyExponent) =>
        code.Line($"[{GeneratedBy(anyExponent ? ToolForAnyExponent : Tool)}]");

    public static bool IsOn(ISymbol member) => ToolOf(member) is Tool or ToolForAnyExponent;

    /// <summary>The MaxN of a type with generated members; null for any other type.</summary>
    public static int? MaxNOf(INamedTypeSymbol type) =>
        type.GetMembers("MaxN").OfType<IFieldSymbol>().FirstOrDefault(IsOn)?.ConstantValue as int?;

    public static bool HasAnyExponent(INamedTypeSymbol type) =>
        type.GetMembers("MaxN").Any(member => ToolOf(member) is ToolForAnyExponent);

    private static string GeneratedBy(string tool) =>
        $"global::System.CodeDom.Compiler.GeneratedCode(\"{tool}\", \"{Version}\")";

    private static object? ToolOf(ISymbol member) =>
        member.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "GeneratedCodeAttribute")
            is { ConstructorArguments: [{ Kind: TypedConstantKind.Primitive } tool, _] } ? tool.Value : null;

    private static string Version => typeof(GeneratedMarker).Assembly.GetName().Version.ToString(3);
}
