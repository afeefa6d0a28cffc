using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>The one line that makes a term of a method in another type, or of one whose index is not first.</summary>
internal static class TermAdapter
{
    /// <summary>Null if no such line would do.</summary>
    public static string? For(IMethodSymbol method, IMethodSymbol sum, MemberSite site)
    {
        // The index is the parameter that the sum does not repeat, or else the first that could be one.
        IParameterSymbol? index = method.Parameters
            .Where(parameter => NumberType.Of(parameter.Type) is not null)
            .OrderBy(parameter => sum.Parameters.Skip(2).Any(repeated => repeated.Name == parameter.Name))
            .FirstOrDefault();
        bool returnsNumber = NumberType.Of(method.ReturnType) is not null || StructOperators.Has(method.ReturnType, "+");
        if (index is null || !returnsNumber || method.IsGenericMethod || method.Parameters.Any(SumSignature.IsWritable))
        {
            return null;
        }

        SemanticModel model = site.Compilation.GetSemanticModel(site.Node.SyntaxTree);
        string Show(ITypeSymbol type) => type.ToMinimalDisplayString(model, site.Node.SpanStart);

        bool isOwn = TermFinder.TypeAndBases(sum.ContainingType)
            .Contains(method.ContainingType, SymbolEqualityComparer.Default);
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
}
