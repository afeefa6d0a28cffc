using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Symbols;

/// <summary>Questions about partial methods and properties.</summary>
internal static class PartialSymbols
{
    // The oldest supported compiler, which this is built against, has no partial properties.
    private static readonly PropertyInfo? PropertyImplementation = typeof(IPropertySymbol).GetProperty(nameof(IMethodSymbol.PartialImplementationPart));

    // Nor has it the constraint 'allows ref struct'.
    private static readonly PropertyInfo? AllowsRefStruct = typeof(ITypeParameterSymbol).GetProperty("AllowsRefLikeType");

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
    public static string Declaration(ISymbol member, MemberDeclarationSyntax node, SymbolNames names)
    {
        string modifiers = string.Join(" ", node.Modifiers.Select(modifier => modifier.Text));
        string name = Identifiers.Escape(member.Name);
        if (member is IMethodSymbol method)
        {
            string parameters = Parameters(method.Parameters, ((MethodDeclarationSyntax)node).ParameterList, names);
            string constraints = string.Concat(method.TypeParameters.Select(parameter => Constraints(parameter, names)));
            string result = Result(method.ReturnType, method.RefKind, names);
            return $"{modifiers} {result} {name}{TypeParameters(method)}({parameters}){constraints}";
        }

        var property = (IPropertySymbol)member;
        string start = $"{modifiers} {Result(property.Type, property.RefKind, names)}";
        return node is IndexerDeclarationSyntax indexer
            ? $"{start} this[{Parameters(property.Parameters, indexer.ParameterList, names)}]"
            : $"{start} {name}";
    }

    private static string Result(ITypeSymbol type, RefKind kind, SymbolNames names) =>
        kind switch { RefKind.None => "", RefKind.Ref => "ref ", _ => "ref readonly " } + names.Of(type);

    private static string TypeParameters(IMethodSymbol method) =>
        method.Arity == 0 ? "" : $"<{string.Join(", ", method.TypeParameters.Select(parameter => Identifiers.EscapeTypeName(parameter.Name)))}>";

    private static string Parameters(
        IEnumerable<IParameterSymbol> parameters, BaseParameterListSyntax list, SymbolNames names) =>
        string.Join(", ", parameters.Zip(list.Parameters, (parameter, syntax) => Parameter(parameter, syntax, names)));

    private static string Parameter(IParameterSymbol parameter, ParameterSyntax syntax, SymbolNames names)
    {
        string modifiers = string.Concat(syntax.Modifiers.Select(modifier => modifier.Text + " "));
        return $"{modifiers}{names.Of(parameter.Type)} {Identifiers.Escape(parameter.Name)}";
    }

    private static string Constraints(ITypeParameterSymbol parameter, SymbolNames names)
    {
        (bool Holds, string Text)[] all =
        [
            (parameter.HasReferenceTypeConstraint, parameter.ReferenceTypeConstraintNullableAnnotation == NullableAnnotation.Annotated ? "class?" : "class"),
            (parameter.HasValueTypeConstraint, parameter.HasUnmanagedTypeConstraint ? "unmanaged" : "struct"),
            (parameter.HasNotNullConstraint, "notnull"),
            .. parameter.ConstraintTypes.Select(type => (true, names.Of(type))),
            (parameter.HasConstructorConstraint, "new()"),
            (AllowsRefStruct?.GetValue(parameter) is true, "allows ref struct"),
        ];
        string list = string.Join(", ", all.Where(constraint => constraint.Holds).Select(constraint => constraint.Text));
        return list.Length == 0 ? "" : $" where {Identifiers.EscapeTypeName(parameter.Name)} : {list}";
    }
}
