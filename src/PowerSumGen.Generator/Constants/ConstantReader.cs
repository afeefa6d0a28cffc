using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Constants;

/// <summary>Turns one [BernoulliTable] into a model. It throws a Refusal where it cannot. The formula is read later.</summary>
internal static class ConstantReader
{
    private const int LargestCount = 1000;

    public static ConstantModel Read(MemberSite site)
    {
        Refusal BadArgument(int position, string name, object? value, string allowed) => new(Diagnostic.Create(
            Rules.BadSeries, site.Argument(position, name).GetLocation(), name, FormattableString.Invariant($"{value}"), allowed));

        // An argument that does not compile may be missing here altogether, and must not be taken for its default.
        var (positional, named) = (site.Attribute.ConstructorArguments, site.Attribute.NamedArguments);
        if (positional is not [_, { Kind: TypedConstantKind.Primitive, Value: int count }]
            || positional.Concat(named.Select(setting => setting.Value)).Any(argument => argument.Kind != TypedConstantKind.Primitive)
            || named.Any(setting => (setting.Key, setting.Value.Value) is not (("First", int) or ("LowPart", bool)))
            || site.AttributeSyntax.ArgumentList?.Arguments.Count != named.Length + 2)
        {
            throw BadArgument(0, "an argument", "not a constant", "constants");
        }

        if (count is < 1 or > LargestCount)
        {
            throw BadArgument(1, nameof(count), count, $"a value from 1 to {LargestCount}");
        }

        var (element, form) = CheckSignature(site);
        bool isLowPart = named.Any(setting => setting.Value.Value is true);
        if (isLowPart && form == ConstantForm.Polynomial)
        {
            throw site.BadSignature("a polynomial has no low part", "remove LowPart, or declare a table without parameters");
        }

        return new ConstantModel(
            FormulaSite.Of(site).Text,
            named.Select(setting => setting.Value.Value).OfType<int>().DefaultIfEmpty(1).First(),
            count,
            isLowPart,
            element == SpecialType.System_Single,
            form,
            site.Symbol is IMethodSymbol { Parameters: [var x] } ? Identifiers.Escape(x.Name) : null);
    }

    private static (SpecialType Element, ConstantForm Form) CheckSignature(MemberSite site)
    {
        var method = site.Symbol as IMethodSymbol;
        ITypeSymbol type = method?.ReturnType ?? ((IPropertySymbol)site.Symbol).Type;
        var (element, form) = type switch
        {
            IArrayTypeSymbol { IsSZArray: true } array => (array.ElementType.SpecialType, ConstantForm.Array),
            INamedTypeSymbol { MetadataName: "ReadOnlySpan`1", TypeArguments: [var only] } when NumberType.IsFramework(type) =>
                (only.SpecialType, ConstantForm.Span),
            _ when method is { Parameters.Length: > 0 } => (type.SpecialType, ConstantForm.Polynomial),
            _ => (SpecialType.None, ConstantForm.Array),
        };

        bool isPolynomial = form == ConstantForm.Polynomial;
        bool isPlain = site.Symbol is IMethodSymbol { Arity: 0, RefKind: RefKind.None }
            or IPropertySymbol { IsIndexer: false, SetMethod: null, RefKind: RefKind.None };
        bool takesX = method is { Parameters: [{ RefKind: RefKind.None } x] } && x.Type.SpecialType == element;
        string? cause = element is not (SpecialType.System_Double or SpecialType.System_Single)
                ? isPolynomial ? "its type is not double or float" : "its type is not a ReadOnlySpan or an array of double or float"
            : !site.Symbol.IsStatic ? "it is not static"
            : isPolynomial && !takesX ? "a polynomial takes one number, of the type that it returns"
            : !isPlain || (!isPolynomial && method is { Parameters.Length: > 0 })
                ? "it has parameters, type parameters, a setter or a ref result"
            : null;
        return cause is null ? (element, form) : throw site.WrongSignature(cause, Expected(site, element, isPolynomial));
    }

    // An indexer cannot be static, so it has to become a property.
    private static string Expected(MemberSite site, SpecialType element, bool isPolynomial)
    {
        string number = element == SpecialType.System_Single ? "float" : "double";
        string table = Target.From(site.Compilation).HasSpan ? $"ReadOnlySpan<{number}>" : $"{number}[]";
        string name = site.Symbol is IPropertySymbol { IsIndexer: true } ? "Table" : Identifiers.Escape(site.Symbol.Name);
        string rest = isPolynomial ? $"{number} {name}({number} x)"
            : site.Symbol is IMethodSymbol ? $"{table} {name}()"
            : $"{table} {name} {{ get; }}";
        return $"{SyntaxFacts.GetText(site.Symbol.DeclaredAccessibility)} static partial {rest}";
    }
}
