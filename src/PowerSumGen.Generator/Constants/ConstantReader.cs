using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Constants;

/// <summary>Turns one [BernoulliTable] into a model. It throws a Refusal where it cannot.</summary>
internal static class ConstantReader
{
    private const int LargestCount = 500;

    public static ConstantModel Read(MemberSite site)
    {
        Refusal BadArgument(int position, string name, object? value, string allowed) =>
            new(Diagnostic.Create(Rules.BadSeries, site.Argument(position, name).GetLocation(), name, FormattableString.Invariant($"{value}"), allowed));

        var arguments = site.Attribute.ConstructorArguments;
        object? series = arguments.Length == 2 ? arguments[0].Value : null, count = arguments.Length == 2 ? arguments[1].Value : null;
        if (series is not int kind || !Enum.IsDefined(typeof(SeriesKind), kind))
        {
            throw BadArgument(0, nameof(series), series, "BernoulliSeries.Even, Digamma, Stirling or EulerMaclaurin");
        }

        if (count is not int entries || entries is < 1 or > LargestCount)
        {
            throw BadArgument(1, nameof(count), count, $"a value from 1 to {LargestCount}");
        }

        // An argument that does not compile may be missing here altogether, and must not be taken for false.
        var named = site.Attribute.NamedArguments;
        if (named.Any(argument => argument.Value.Value is not bool) || site.AttributeSyntax.ArgumentList?.Arguments.Count != named.Length + 2)
        {
            throw BadArgument(2, "LowPart", "not a constant", "true or false");
        }

        var (element, isSpan) = CheckSignature(site);
        return new ConstantModel((SeriesKind)kind, entries, named.Any(argument => argument.Value.Value is true), element == SpecialType.System_Single, isSpan);
    }

    private static (SpecialType Element, bool IsSpan) CheckSignature(MemberSite site)
    {
        var (type, isPlain) = site.Symbol switch
        {
            IMethodSymbol method => (method.ReturnType, method is { Parameters.Length: 0, Arity: 0, RefKind: RefKind.None }),
            _ => (((IPropertySymbol)site.Symbol).Type, site.Symbol is IPropertySymbol { IsIndexer: false, SetMethod: null, RefKind: RefKind.None }),
        };
        SpecialType element = type switch
        {
            IArrayTypeSymbol { IsSZArray: true } array => array.ElementType.SpecialType,
            INamedTypeSymbol { MetadataName: "ReadOnlySpan`1", TypeArguments: [var only] } when NumberType.IsFramework(type) => only.SpecialType,
            _ => SpecialType.None,
        };
        string? cause =
            element is not (SpecialType.System_Double or SpecialType.System_Single) ? "its type is not a ReadOnlySpan or an array of double or float"
            : !site.Symbol.IsStatic ? "it is not static"
            : !isPlain ? "it has parameters, type parameters, a setter or a ref result"
            : null;
        string expected = $"{(Target.From(site.Compilation).HasSpan ? "ReadOnlySpan<double>" : "double[]")} {(site.Symbol is IMethodSymbol ? site.Symbol.Name + "()" : site.Symbol.Name + " { get; }")}";
        string access = SyntaxFacts.GetText(site.Symbol.DeclaredAccessibility);
        return cause is null
            ? (element, type is not IArrayTypeSymbol)
            : throw site.WrongSignature(cause, $"{access} static partial {expected}");
    }
}
