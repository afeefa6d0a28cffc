using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Terms.Finding;

/// <summary>Names a term so that a call from the partial method means that very method.</summary>
internal static class TermCall
{
    private const int MostParametersOfFunc = 16;

    public static string CodeOf(IMethodSymbol term, MemberSite site)
    {
        string name = NameOf(term, (IMethodSymbol)site.Symbol, site.Names);
        List<ITypeSymbol> types = [.. term.Parameters.Select(parameter => parameter.Type), term.ReturnType];
        bool fitsFunc = term.Parameters.Length <= MostParametersOfFunc
            && term.Parameters.All(parameter => parameter.RefKind == RefKind.None)
            && types.TrueForAll(type => !type.IsRefLikeType && type is not (IPointerTypeSymbol or IFunctionPointerTypeSymbol));

        // A delegate takes no overload that needs a conversion or a default value, whatever its priority.
        return fitsFunc && GoesToAnotherOverload(term, site)
            ? $"((global::System.Func<{string.Join(", ", types.Select(site.Names.Of))}>){name})"
            : name;
    }

    // The compiler says where a call with arguments of just the term's types would go.
    private static bool GoesToAnotherOverload(IMethodSymbol term, MemberSite site)
    {
        if (term.ContainingType.GetMembers(term.Name).Length == 1)
        {
            return false;
        }

        string Value(ITypeSymbol type) => $"default({site.Names.Of(type)})";
        string owner = term.IsStatic ? site.Names.Of(term.ContainingType) : Value(term.ContainingType);
        string arguments = string.Join(", ", term.Parameters.Select(parameter => $"({Value(parameter.Type)})"));
        SyntaxNode call = SyntaxFactory.ParseExpression($"{owner}.{Identifiers.Escape(term.Name)}({arguments})");
        ISymbol? called = site.Compilation.GetSemanticModel(site.Node.SyntaxTree)
            .GetSpeculativeSymbolInfo(site.Node.SpanStart, call, SpeculativeBindingOption.BindAsExpression)
            .Symbol;
        return called is not null && !term.IsOrOverrides(called) && !called.IsOrOverrides(term);
    }

    // The bare name will do, unless a parameter or a method of a derived class could take the call.
    private static string NameOf(IMethodSymbol term, IMethodSymbol sum, SymbolNames names)
    {
        string name = Identifiers.Escape(term.Name);
        INamedTypeSymbol type = sum.ContainingType;
        bool isHidden = type.AndBases()
            .TakeWhile(derived => !derived.Is(term.ContainingType))
            .Any(derived =>
                !derived.GetMembers(term.Name).IsEmpty || TableAttribute.Of(derived) is not null);
        if (!isHidden && !sum.Parameters.Any(parameter => parameter.Name == term.Name))
        {
            return name;
        }

        string owner = names.Of(term.ContainingType);
        return term.IsStatic ? $"{owner}.{name}"
            : !isHidden ? $"this.{name}"
            : CanCallThroughBase(term, type) ? $"(({owner})this).{name}"
            : term.IsDispatched() ? $"this.{name}"
            : $"base.{name}";
    }

    // C# allows a protected member only on an instance of the calling class.
    private static bool CanCallThroughBase(IMethodSymbol term, INamedTypeSymbol type) =>
        term.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal && !type.IsValueType;
}
