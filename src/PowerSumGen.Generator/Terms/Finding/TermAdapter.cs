using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Terms.Finding;

/// <summary>The one line that makes a term of a method in another type, or of one whose index is not first.</summary>
internal static class TermAdapter
{
    /// <summary>Null if no such line would do.</summary>
    public static string? For(IMethodSymbol method, IMethodSymbol sum, MemberSite site)
    {
        if (EvidentIndex(method, sum) is not { } index
            || !StructOperators.CanBeSummed(method.ReturnType)
            || method.IsGenericMethod
            || method.Parameters.Any(SumSignature.IsWritable))
        {
            return null;
        }

        SemanticModel model = site.Compilation.GetSemanticModel(site.Node.SyntaxTree);
        string Show(ITypeSymbol type) => type.ToMinimalDisplayString(model, site.Node.SpanStart);

        bool isOwn = sum.ContainingType.AndBases().Any(method.ContainingType.Is);
        List<string> parameters = [.. method.Parameters
            .OrderBy(parameter => parameter.Ordinal != index.Ordinal)
            .Select(parameter => $"{Show(parameter.Type)} {Identifiers.Escape(parameter.Name)}")];
        string receiver = isOwn ? "" : Show(method.ContainingType) + ".";
        if (!isOwn && !method.IsStatic)
        {
            parameters.Insert(1, Show(method.ContainingType) + " owner");
            receiver = "owner.";
        }

        string modifier = method.IsStatic || !isOwn ? "static " : "";
        string arguments = string.Join(", ", method.Parameters.Select(parameter => Identifiers.Escape(parameter.Name)));
        string header = $"{modifier}{Show(method.ReturnType)} Term({string.Join(", ", parameters)})";
        return $"{header} => {receiver}{Identifiers.Escape(method.Name)}({arguments});";
    }

    // The only number, or the only one that the sum does not repeat by name or by type. A guess would build, and be wrong.
    private static IParameterSymbol? EvidentIndex(IMethodSymbol method, IMethodSymbol sum)
    {
        List<IParameterSymbol> numbers = [.. method.Parameters.Where(parameter => NumberType.Of(parameter.Type) is not null)];
        List<IParameterSymbol> repeated = [.. sum.Parameters.Skip(2).Where(parameter => parameter.RefKind != RefKind.Out)];
        bool IsUnnamed(IParameterSymbol parameter) =>
            !repeated.Exists(other => other.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));
        bool LeavesTheRepeatedTypes(IParameterSymbol parameter) => method.Parameters.Remove(parameter)
            .Select(other => other.Type)
            .SequenceEqual(repeated.Select(other => other.Type), (IEqualityComparer<ISymbol?>)SymbolEqualityComparer.Default);

        List<IParameterSymbol>[] clues = [numbers, numbers.FindAll(IsUnnamed), numbers.FindAll(LeavesTheRepeatedTypes)];
        return Array.Find(clues, candidates => candidates.Count == 1)?[0];
    }
}
