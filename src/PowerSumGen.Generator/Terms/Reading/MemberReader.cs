using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Reads fields and properties, where the partial method can read the very same ones.</summary>
internal sealed class MemberReader(TermReader reader)
{
    private readonly NodeList nodes = reader.Nodes;
    private readonly INamedTypeSymbol ownType = reader.Site.Symbol.ContainingType;

    public static bool IsOrOverrides(ISymbol? member, ISymbol original) =>
        member is not null && (AreSame(member, original) || IsOrOverrides(OverriddenBy(member), original));

    public NodeId Read(IMemberReferenceOperation reference) =>
        Read(reference, reference.Instance is null ? null : reader.Read(reference.Instance));

    public NodeId Read(IMemberReferenceOperation reference, NodeId? instance)
    {
        nodes.Source = reference.Syntax;
        ISymbol member = reference.Member;
        ITypeSymbol type = reference.Type!;
        reader.Site.Names.Note(member);

        // The elements of a tuple may have other names in the sum than in the term.
        string name = Identifiers.Escape((member as IFieldSymbol)?.CorrespondingTupleField?.Name ?? member.Name);
        var unreachable = Obstacle.Unreachable(member.Name);
        if (instance is not { } receiver)
        {
            unreachable.ThrowUnless(nodes.CanName(member.ContainingType));
            unreachable.ThrowUnless(!member.IsAbstract && !member.IsVirtual && IsAccessible(member, null));
            bool isOwn = SymbolEqualityComparer.Default.Equals(member.ContainingType, ownType);
            string code = $"{reader.Site.Names.Of(member.ContainingType)}.{name}";
            return nodes.Value(
                type,
                new(code, HasEffects: !isOwn || !IsStored(member), RecipeForm.Member, isOwn ? member.Name : null),
                unreachable);
        }

        Obstacle.MemberOfIndex.ThrowUnless(!nodes[receiver].HasIndex);
        if (reference.Instance?.Syntax is BaseExpressionSyntax)
        {
            unreachable.ThrowUnless(receiver == reader.Methods.Self);
            unreachable.ThrowUnless(Finds(member, ownType.BaseType) && !IsOverriddenIn(ownType.BaseType, member));
            return nodes.Value(type, new("base." + name, !IsStored(member), RecipeForm.Member), unreachable);
        }

        ITypeSymbol through = nodes.TypeOf(receiver);
        unreachable.ThrowUnless(Finds(member, through) && IsAccessible(member, through));
        bool mayBeNull = receiver != reader.Methods.Self && !through.IsValueType;
        return nodes.Value(
            type, new("{0}." + name, mayBeNull || !IsStored(member), RecipeForm.Member), unreachable, receiver);
    }

    /// <summary>A parameter of a primary constructor.</summary>
    public NodeId ReadCaptured(IParameterSymbol parameter)
    {
        var sum = (IMethodSymbol)reader.Site.Symbol;
        bool isInScope = reader.Methods.This == reader.Methods.Self
            && SymbolEqualityComparer.Default.Equals(parameter.ContainingType, ownType)
            && !sum.Parameters.Any(other => other.Name == parameter.Name);
        Obstacle.Unreachable(parameter.Name).ThrowUnless(isInScope);
        return nodes.Name(parameter.Type, Identifiers.Escape(parameter.Name), parameter.Name);
    }

    // Whether reading it runs no code. An array's length is of that kind too, but nothing depends on knowing it.
    private static bool IsStored(ISymbol member) => member is IFieldSymbol
        || (member is IPropertySymbol { IsVirtual: false, IsAbstract: false, IsOverride: false, IsExtern: false } property
            && property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
            {
                ParameterSyntax => true,
                PropertyDeclarationSyntax { AccessorList.Accessors: var accessors } syntax =>
                    accessors.All(accessor => accessor is { Body: null, ExpressionBody: null })
                        && !syntax.Modifiers.Any(word => word.Text == "partial"),
                _ => false,
            });

    // A base class may have been written with one member in mind, which a derived class hides with another.
    private static bool Finds(ISymbol member, ITypeSymbol? type)
    {
        if (!member.ContainingType.CanBeReferencedByName && !member.ContainingType.IsTupleType)
        {
            return false;
        }

        return type is not INamedTypeSymbol { TypeKind: TypeKind.Class } named
            || NearestNamed(member.Name, named) is not { } nearest
            || IsOrOverrides(nearest, member);
    }

    private static bool IsOverriddenIn(INamedTypeSymbol? type, ISymbol member) =>
        type is not null && !AreSame(NearestNamed(member.Name, type), member);

    private static bool AreSame(ISymbol? member, ISymbol other) =>
        SymbolEqualityComparer.Default.Equals(member?.OriginalDefinition, other.OriginalDefinition);

    private static ISymbol? OverriddenBy(ISymbol member) =>
        (member as IMethodSymbol)?.OverriddenMethod ?? (ISymbol?)(member as IPropertySymbol)?.OverriddenProperty;

    private static ISymbol? NearestNamed(string name, INamedTypeSymbol type) =>
        TermFinder.TypeAndBases(type).SelectMany(owner => owner.GetMembers(name)).FirstOrDefault();

    private bool IsAccessible(ISymbol member, ITypeSymbol? through) =>
        reader.Site.Compilation.IsSymbolAccessibleWithin(
            (member as IPropertySymbol)?.GetMethod ?? member, ownType, through);
}
