using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Finds the method that an attribute names.</summary>
internal static class TermFinder
{
    /// <summary>The overload whose parameters the sum repeats, or else the nearest, for the signature check to report on.</summary>
    public static IMethodSymbol Find(MemberSite site, IMethodSymbol sum, CancellationToken cancellation)
    {
        string name = site.Attribute.ConstructorArguments is [{ Value: string text }] ? text : "";
        SyntaxNode argument = site.Argument(0, "term");
        INamedTypeSymbol type = sum.ContainingType;
        Refusal Refuse(string why, SyntaxNode? context = null) => new(Diagnostic.Create(Rules.BadTerm, argument.GetLocation(), name, why), context);

        if (Qualifier(argument, site.Compilation, cancellation) is { } other && !SymbolEqualityComparer.Default.Equals(other.OriginalDefinition, type))
        {
            throw Refuse($"is in '{other.Name}'; move it to '{type.Name}', or declare the sum in '{other.Name}'");
        }

        var named = type.GetMembers(name).OfType<IMethodSymbol>()
            .Where(method => method.MethodKind == MethodKind.Ordinary && !PartialSymbols.OurAttributes(method).Any())
            .ToList();
        var usable = named.FindAll(method => method is { Parameters: [{ RefKind: RefKind.None or RefKind.In } index, ..] }
            && NumberType.Of(index.Type) is not null && NumberType.Of(method.ReturnType) is not null);
        var matching = usable.FindAll(method => SumSignature.RepeatsParameters(sum, method));
        IMethodSymbol term = (matching.Exists(method => !method.IsGenericMethod) ? matching.FindAll(method => !method.IsGenericMethod) : matching) switch
        {
            [var only] => only,
            [_, _, ..] => throw Refuse("is ambiguous, as several overloads differ only in their first parameter; rename one"),
            _ when named.Count == 0 => throw Refuse($"is not a method of '{type.Name}' that has a body; declare it in that type"),
            _ => usable.OrderBy(method => Math.Abs(method.Parameters.Length + 1 - sum.Parameters.Length)).FirstOrDefault() ?? named[0],
        };

        term = term.PartialImplementationPart ?? term;
        SyntaxNode? declaration = term.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation);
        string? fault =
            term.IsGenericMethod ? "is generic; give it parameters of fixed types"
            : usable.Count == 0 ? "must take the index first, and return a number; use an integer type, float or double for both"
            : term.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out) ? "has a ref or out parameter; pass it by value"
            : (term.IsVirtual || term.IsAbstract || term.IsOverride) && !term.IsSealed && !type.IsSealed ? "can be overridden, and its sum would not follow; remove 'virtual', or seal it"
            : declaration is not (MethodDeclarationSyntax { Body: not null } or MethodDeclarationSyntax { ExpressionBody: not null }) ? "has no body to read; give it one"
            : null;
        return fault is null ? term : throw Refuse(fault, (declaration as MethodDeclarationSyntax)?.ParameterList);
    }

    // The string "Cost" does not say that it came from nameof(Other.Cost), so a Cost of this type would be taken for it.
    private static ITypeSymbol? Qualifier(SyntaxNode argument, Compilation compilation, CancellationToken cancellation)
    {
        SemanticModel model = compilation.GetSemanticModel(argument.SyntaxTree);
        return argument.DescendantNodesAndSelf().OfType<InvocationExpressionSyntax>().FirstOrDefault() is { ArgumentList.Arguments: [{ Expression: MemberAccessExpressionSyntax access }] }
            ? model.GetTypeInfo(access.Expression, cancellation).Type
            : null;
    }
}
