using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Whether a partial method suits its term.</summary>
internal static class SumSignature
{
    public static bool RepeatsParameters(IMethodSymbol sum, IMethodSymbol term) =>
        sum.Parameters.Length == term.Parameters.Length + 1
        && sum.Parameters.Skip(2).Zip(term.Parameters.Skip(1), (ours, theirs) => SymbolEqualityComparer.Default.Equals(ours.Type, theirs.Type)).All(same => same);

    /// <summary>The types of first and of the sum.</summary>
    public static (NumberType Index, NumberType Total) Check(MemberSite site, IMethodSymbol sum, IMethodSymbol term)
    {
        bool isInverse = site.AttributeName == SumReader.InverseAttribute;
        NumberType? first = NumberType.Of(sum.Parameters.ElementAtOrDefault(0)?.Type), second = NumberType.Of(sum.Parameters.ElementAtOrDefault(1)?.Type);
        var (total, last) = isInverse ? (second, NumberType.Of(sum.ReturnType)) : (NumberType.Of(sum.ReturnType), second);

        NumberType index = new[] { first, last, NumberType.Of(term.Parameters[0].Type), NumberType.Int64 }.First(type => type is { IsFloating: false })!;
        NumberType expected = NumberType.Of(term.ReturnType)!.IsFloating || total is { IsFloating: true } ? NumberType.Double : total ?? NumberType.Int64;
        string totalName = isInverse ? "the budget" : "the result";
        string? cause =
            sum.IsGenericMethod ? "it is generic"
            : !RepeatsParameters(sum, term) ? $"its parameters after the first two are not those of '{term.Name}' after its first"
            : first != index || last != index ? $"first and {(isInverse ? "the result" : "last")} are not of one integer type"
            : total is { IsFloating: false } && total != expected ? $"'{term.Name}' is a floating term, so {totalName} must be double"
            : total != expected ? $"{totalName} is not of an integer type or double"
            : sum.RefKind != RefKind.None || sum.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out) ? "it has a ref or out in its signature"
            : sum.IsStatic && !term.IsStatic ? $"it is static, and '{term.Name}' is not"
            : null;
        if (cause is null)
        {
            return (index, expected);
        }

        string[] parameters =
        [
            index.Name + " first",
            isInverse ? expected.Name + " budget" : index.Name + " last",
            .. term.Parameters.Skip(1).Select(parameter => $"{parameter.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)} {parameter.Name}"),
        ];
        string modifiers = SyntaxFacts.GetText(sum.DeclaredAccessibility) + (sum.IsStatic && term.IsStatic ? " static" : "");
        throw site.BadSignature(cause, $"declare it as '{modifiers} partial {(isInverse ? index : expected).Name} {sum.Name}({string.Join(", ", parameters)})'");
    }
}
