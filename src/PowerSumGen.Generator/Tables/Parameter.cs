using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>A parameter of a generated method, with the sentence that documents it. Its type is fully qualified C#.</summary>
internal sealed record Parameter(string Type, string Name, string Description, bool IsOut = false)
{
    public static Parameter N { get; } = new("int", "n", "From 0 to <see cref=\"MaxN\"/>.");

    public static Parameter X(NumberType type) => new(type.Code, "x", "The upper end of the sum.");

    public static Parameter SpanOfX(NumberType type) => new(ReadOnlySpan(type.Code), "x", "The upper ends of the sums.");

    public static Parameter Destination(NumberType type) =>
        new($"global::System.Span<{type.Code}>", "destination", "Receives the sums. It may be x itself.");

    public static string ReadOnlySpan(string element) => $"global::System.ReadOnlySpan<{element}>";

    public static string CodeOf(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static bool AreThoseOf(IMethodSymbol method, IEnumerable<Parameter> parameters) =>
        method.Arity == 0
        && method.Parameters
            .Select(parameter => (CodeOf(parameter.Type), parameter.RefKind != RefKind.None))
            .SequenceEqual(parameters.Select(parameter => (parameter.Type, parameter.IsOut)));
}
