using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PowerSumGen.Generator.Output;

/// <summary>Questions about partial methods and properties.</summary>
internal static class PartialSymbols
{
    // The oldest supported compiler, which this is built against, has no partial properties.
    private static readonly PropertyInfo? PropertyImplementation = typeof(IPropertySymbol).GetProperty(nameof(IMethodSymbol.PartialImplementationPart));

    public static SymbolDisplayFormat TypeFormat { get; } =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static ISymbol? ImplementationOf(ISymbol member) => member switch
    {
        IMethodSymbol method => method.PartialImplementationPart,
        IPropertySymbol => PropertyImplementation?.GetValue(member) as ISymbol,
        _ => null,
    };

    public static IEnumerable<AttributeData> OurAttributes(ISymbol member) =>
        member.GetAttributes().Where(attribute => attribute.AttributeClass is { ContainingAssembly.Name: "PowerSumGen", ContainingNamespace.Name: "PowerSumGen" });

    /// <summary>Whether this is the first half of a partial member, and nobody has written the second.</summary>
    public static bool AwaitsBody(ISymbol member, SyntaxNode node) =>
        node is MemberDeclarationSyntax { Modifiers: var modifiers } and (MethodDeclarationSyntax or PropertyDeclarationSyntax or IndexerDeclarationSyntax)
        && modifiers.Any(SyntaxKind.PartialKeyword) && !modifiers.Any(SyntaxKind.ExternKeyword)
        && !node.DescendantNodes(child => child == node || child is AccessorListSyntax or AccessorDeclarationSyntax).Any(child => child is BlockSyntax or ArrowExpressionClauseSyntax)
        && ImplementationOf(member) is null;

    /// <summary>All that the second half must repeat, up to its body.</summary>
    public static string Declaration(ISymbol member, MemberDeclarationSyntax node)
    {
        string start = string.Join(" ", node.Modifiers.Select(modifier => modifier.Text));
        return (member, node) switch
        {
            (IMethodSymbol method, MethodDeclarationSyntax syntax) =>
                $"{start} {Result(method.ReturnType, method.RefKind)} {Identifiers.Escape(method.Name)}{TypeParameters(method)}({Parameters(method.Parameters, syntax.ParameterList)})"
                + string.Concat(method.TypeParameters.Select(Constraints)),
            (IPropertySymbol indexer, IndexerDeclarationSyntax syntax) => $"{start} {Result(indexer.Type, indexer.RefKind)} this[{Parameters(indexer.Parameters, syntax.ParameterList)}]",
            _ => $"{start} {Result(((IPropertySymbol)member).Type, ((IPropertySymbol)member).RefKind)} {Identifiers.Escape(member.Name)}",
        };
    }

    private static string Result(ITypeSymbol type, RefKind kind) =>
        kind switch { RefKind.None => "", RefKind.Ref => "ref ", _ => "ref readonly " } + type.ToDisplayString(TypeFormat);

    private static string TypeParameters(IMethodSymbol method) =>
        method.Arity == 0 ? "" : $"<{string.Join(", ", method.TypeParameters.Select(parameter => Identifiers.EscapeTypeName(parameter.Name)))}>";

    private static string Parameters(IEnumerable<IParameterSymbol> parameters, BaseParameterListSyntax list) => string.Join(
        ", ",
        parameters.Zip(list.Parameters, (parameter, syntax) =>
            $"{string.Concat(syntax.Modifiers.Select(modifier => modifier.Text + " "))}{parameter.Type.ToDisplayString(TypeFormat)} {Identifiers.Escape(parameter.Name)}"));

    private static string Constraints(ITypeParameterSymbol parameter)
    {
        (bool Holds, string Text)[] all =
        [
            (parameter.HasReferenceTypeConstraint, parameter.ReferenceTypeConstraintNullableAnnotation == NullableAnnotation.Annotated ? "class?" : "class"),
            (parameter.HasValueTypeConstraint, parameter.HasUnmanagedTypeConstraint ? "unmanaged" : "struct"),
            (parameter.HasNotNullConstraint, "notnull"),
            .. parameter.ConstraintTypes.Select(type => (true, type.ToDisplayString(TypeFormat))),
            (parameter.HasConstructorConstraint, "new()"),
        ];
        string list = string.Join(", ", all.Where(constraint => constraint.Holds).Select(constraint => constraint.Text));
        return list.Length == 0 ? "" : $" where {Identifiers.EscapeTypeName(parameter.Name)} : {list}";
    }
}
