using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Terms.Finding;

/// <summary>Finds the method that an attribute names.</summary>
internal sealed class TermFinder(MemberSite site, IMethodSymbol sum, bool isInverse, CancellationToken cancellation)
{
    private const string IndexAdvice = "make its first parameter an integer, a float or a double";

    private readonly string name = site.Attribute.ConstructorArguments is [{ Value: string text }] ? text : "";
    private readonly SyntaxNode argument = site.Argument(0, "term");

    /// <summary>
    /// The overload whose parameters the sum repeats, or else the nearest, for the signature check to report on.
    /// </summary>
    public SumSignature Find()
    {
        List<IMethodSymbol> named = [.. TypesToSearch().SelectMany(MethodsOf).Where(IsCallable)];
        List<IMethodSymbol> usable = named.FindAll(IsUsable);

        SumSignature signature = OnlyMatch(usable) ?? Nearest(named, usable);

        IMethodSymbol term = signature.Term;
        string? fault =
            term.IsGenericMethod ? "is generic; give it parameters of fixed types"
            : term.Parameters.Any(SumSignature.IsWritable) ? "has a ref or out parameter; pass it by value"
            : term is { IsStatic: true } and ({ IsAbstract: true } or { IsVirtual: true })
                ? "can be called only on a type parameter; give it a fixed body"
            : null;
        return fault is null ? signature : throw Refuse(fault, term);
    }

    private static bool IsUsable(IMethodSymbol method) =>
        TakesIndexFirst(method) && StructOperators.CanBeSummed(method.ReturnType);

    private static bool TakesIndexFirst(IMethodSymbol method) =>
        method is { Parameters: [{ RefKind: RefKind.None or RefKind.In } index, ..] } && NumberType.Of(index.Type) is not null;

    private static string ResultFault(ITypeSymbol result) =>
        $"'{result.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}' " + result switch
        {
            { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None, IsRefLikeType: false } =>
                "has no operator + for two of its own kind; give it one, or return the number that is to be summed",
            _ => "is neither; return the number that is to be summed",
        };

    private static bool Hides(IMethodSymbol derived, IMethodSymbol other) =>
        !derived.ContainingType.Is(other.ContainingType)
        && derived.Parameters[0].Type.Is(other.Parameters[0].Type)
        && derived.Parameters.Select(parameter => parameter.RefKind).SequenceEqual(other.Parameters.Select(parameter => parameter.RefKind));

    private IEnumerable<IMethodSymbol> MethodsOf(ITypeSymbol type) =>
        type.GetMembers(name).OfType<IMethodSymbol>().Where(method => method.MethodKind == MethodKind.Ordinary);

    private bool IsCallable(IMethodSymbol method) =>
        !SymbolEqualityComparer.Default.Equals(method, sum)
            && site.Compilation.IsSymbolAccessibleWithin(method, sum.ContainingType);

    private IEnumerable<INamedTypeSymbol> TypesToSearch()
    {
        List<INamedTypeSymbol> types = [.. sum.ContainingType.AndBases()];
        if (Qualifier() is not { } other)
        {
            return types;
        }

        int start = types.FindIndex(
            type => SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, other.OriginalDefinition));
        return start >= 0 ? types.Skip(start) : throw RefuseOutsider(other);
    }

    // The overloads of a type come before those of its bases.
    private SumSignature? OnlyMatch(IEnumerable<IMethodSymbol> overloads)
    {
        List<IMethodSymbol> matching = [.. overloads.Where(term => new SumSignature(sum, term, isInverse).RepeatsParameters)];
        if (matching.Exists(term => !term.IsGenericMethod))
        {
            matching.RemoveAll(term => term.IsGenericMethod);
        }

        static string Show(IMethodSymbol term) => term.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
        return matching.Count == 0 ? null
            : matching.Skip(1).FirstOrDefault(other => !Hides(matching[0], other)) is { } rival
                ? throw Refuse($"is ambiguous between '{Show(matching[0])}' and '{Show(rival)}'; rename one")
            : new SumSignature(sum, matching[0], isInverse);
    }

    private SumSignature Nearest(List<IMethodSymbol> named, List<IMethodSymbol> usable)
    {
        if (named.Count == 0)
        {
            ITypeSymbol? outer = GeneratedConstants.ScopesOf(sum.ContainingType.ContainingType)
                .FirstOrDefault(type => MethodsOf(type).Any());
            throw outer is null
                ? Refuse($"is not a method of '{sum.ContainingType.Name}'; declare it in that type")
                : RefuseOutsider(outer);
        }

        if (usable.Count == 0)
        {
            throw named.Find(TakesIndexFirst) is { } term
                ? Refuse($"must return a number or a struct with an operator +, and {ResultFault(term.ReturnType)}", term)
                : Refuse($"must take the index first; {Adapter(named) ?? IndexAdvice}", named[0]);
        }

        return usable.Select(term => new SumSignature(sum, term, isInverse))
            .OrderBy(way => Math.Abs(way.Term.Parameters.Length - 1 - way.Repeated.Count))
            .First();
    }

    private Refusal RefuseOutsider(ITypeSymbol owner)
    {
        string move = $"call it from a method of '{sum.ContainingType.Name}' that takes the index first, and sum that";
        return Refuse($"is in '{owner.Name}'; {Adapter(MethodsOf(owner)) ?? move}");
    }

    private string? Adapter(IEnumerable<IMethodSymbol> methods) =>
        methods.Where(IsCallable)
            .Select(method => TermAdapter.For(method, sum, site))
            .FirstOrDefault(line => line is not null) is { } line
            ? $"sum this one instead: '{line}'"
            : null;

    // An error in the term's signature explains the refusal, and takes its place.
    private Refusal Refuse(string why, IMethodSymbol? term = null)
    {
        SyntaxNode? declaration = term?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation);
        bool isOurs = declaration is not null && site.Compilation.ContainsSyntaxTree(declaration.SyntaxTree);
        return new(
            Diagnostic.Create(Rules.BadTerm, argument.GetLocation(), name, why),
            isOurs ? (declaration as MethodDeclarationSyntax)?.ParameterList : null);
    }

    // The string "Cost" does not say that it came from nameof(Other.Cost), so a Cost of this type would be taken for it.
    private ITypeSymbol? Qualifier()
    {
        InvocationExpressionSyntax? nameOf = argument.DescendantNodesAndSelf()
            .OfType<InvocationExpressionSyntax>()
            .FirstOrDefault();
        return nameOf is { ArgumentList.Arguments: [{ Expression: MemberAccessExpressionSyntax access }] }
            ? site.Compilation.GetSemanticModel(argument.SyntaxTree).GetTypeInfo(access.Expression, cancellation).Type
            : null;
    }
}
