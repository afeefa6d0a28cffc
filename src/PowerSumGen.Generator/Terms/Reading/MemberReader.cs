using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>Reads variables, fields and properties, where the partial method can read the very same ones.</summary>
internal sealed class MemberReader(TermReader reader)
{
    private readonly NodeList nodes = reader.Nodes;
    private readonly Variables variables = reader.Variables;
    private readonly MemberSite site = reader.Site;
    private readonly INamedTypeSymbol ownType = reader.Site.Symbol.ContainingType;

    /// <summary>Something that generated code reads by a name alone.</summary>
    public static Storage Named(string code, string label, ITypeSymbol type, EffectKind effect) =>
        new(null, [new(new(Operator.Member, code, label) { Effect = effect }, type)]);

    /// <summary>Where an expression is kept. Whatever is not a variable or a field goes into a temporary.</summary>
    public Storage Locate(IOperation operation) => operation switch
    {
        { ConstantValue.HasValue: true } => variables.Temporary(reader.Read(operation)),
        ILocalReferenceOperation { Local: var local } =>
            variables.Find(local) ?? throw new ObstacleException(Obstacle.Expression),
        IParameterReferenceOperation { Parameter: var parameter } => variables.Find(parameter) ?? Captured(parameter),
        IInstanceReferenceOperation => reader.Methods.This ?? throw new ObstacleException(Obstacle.Expression),
        IFieldReferenceOperation field => Member(field, OwnerOf(field)),
        _ => variables.Temporary(reader.Read(operation)),
    };

    public NodeId Read(IMemberReferenceOperation reference) => Read(reference, OwnerOf(reference));

    public NodeId Read(IMemberReferenceOperation reference, Storage? owner) => variables.Load(Member(reference, owner));

    public ITypeSymbol TypeOf(Storage storage) =>
        storage.Links is [.., var last] ? last.Type : nodes.TypeOf(variables.ValueOf(storage.Root!));

    private Storage? OwnerOf(IMemberReferenceOperation reference)
    {
        using Nesting nesting = reader.Expressions.Enter(reference);
        return reference.Instance is null ? null : Locate(reference.Instance);
    }

    // A parameter of a primary constructor is a field in all but name.
    private Storage Captured(IParameterSymbol parameter)
    {
        bool isHidden = ((IMethodSymbol)site.Symbol).Parameters.Any(other => other.Name == parameter.Name);
        bool isInScope = reader.Methods.RunsOnSelf && parameter.ContainingType.Is(ownType) && !isHidden;
        Obstacle.Unreachable(parameter.Name).ThrowUnless(isInScope);
        return Named(Identifiers.Escape(parameter.Name), parameter.Name, parameter.Type, EffectKind.Reads);
    }

    private Storage Member(IMemberReferenceOperation reference, Storage? owner)
    {
        nodes.Source = reference.Syntax;
        site.Names.Note(reference.Member);

        // The elements of a tuple may have other names in the sum than in the term.
        ISymbol member = (reference.Member as IFieldSymbol)?.CorrespondingTupleField ?? reference.Member;
        var expression = new Expression(Operator.Member, Identifiers.Escape(member.Name), member.Name)
        {
            Effect = reader.Getters.EffectOf(member),
        };
        var link = new Link(expression, reference.Type!);
        Obstacle.GetterRunsCode(member.Name).ThrowUnless(expression.Effect != EffectKind.RunsCode);
        return owner is null ? Static(member, link)
            : reference.Instance?.Syntax is BaseExpressionSyntax ? ThroughBase(member, link)
            : TypeOf(owner).IsReferenceType ? OfObject(member, link, variables.Load(owner))
            : Means(member, TypeOf(owner)) ? owner.Then(link)
            : throw Unreachable(member);
    }

    private Storage Static(ISymbol member, Link link)
    {
        INamedTypeSymbol type = member.ContainingType;
        if (member.IsDispatched() || !nodes.CanName(type) || !IsAccessible(member, null))
        {
            throw Unreachable(member);
        }

        string label = type.Is(ownType) ? member.Name : $"{type.Name}.{member.Name}";
        return Named($"{site.Names.Of(type)}.{link.Expression.Text}", label, link.Type, AtLeast(link, EffectKind.Reads));
    }

    private Storage ThroughBase(ISymbol member, Link link) =>
        reader.Methods.RunsOnSelf && IsNearestInBase(member) && IsAccessible(member, ownType)
            ? Named("base." + link.Expression.Text, member.Name, link.Type, AtLeast(link, EffectKind.Reads))
            : throw Unreachable(member);

    private bool IsNearestInBase(ISymbol member) =>
        ownType.BaseType?.AndBases().SelectMany(type => type.GetMembers(member.Name)).FirstOrDefault() is { } nearest
        && nearest.OriginalDefinition.Is(member.OriginalDefinition);

    // A base class may have been written with one member in mind, which a derived class hides with another.
    private Storage OfObject(ISymbol member, Link link, NodeId instance)
    {
        Obstacle.MemberOfIndex.ThrowUnless(!nodes[instance].HasIndex);
        bool isSelf = reader.Methods.IsSelf(instance);
        if (!Means(member, nodes.TypeOf(instance)))
        {
            if (!nodes.CanName(member.ContainingType) || !Means(member, member.ContainingType))
            {
                return isSelf && !member.IsDispatched() ? ThroughBase(member, link) : throw Unreachable(member);
            }

            instance = reader.Conversions.Cast(instance, member.ContainingType, mayThrow: false);
        }

        EffectKind effect = AtLeast(link, isSelf ? EffectKind.Reads : EffectKind.MayThrow);
        return variables.Temporary(instance).Then(link with { Expression = link.Expression with { Effect = effect } });
    }

    private static EffectKind AtLeast(Link link, EffectKind least) =>
        link.Expression.Effect > least ? link.Expression.Effect : least;

    private static ObstacleException Unreachable(ISymbol member) => new(Obstacle.Unreachable(member.Name));

    // The compiler says what the name would mean in the partial method.
    private bool Means(ISymbol member, ITypeSymbol through) =>
        IsAccessible(member, through)
        && (through.IsTupleType || (Lookup(member, through) is [var found] && found.IsOrOverrides(member)));

    private List<ISymbol> Lookup(ISymbol member, ITypeSymbol through)
    {
        SemanticModel model = site.Compilation.GetSemanticModel(site.Node.SyntaxTree);
        List<ISymbol> found = [.. model.LookupSymbols(site.Node.SpanStart, through, member.Name)];
        found.ForEach(symbol => reader.Bindings.Add(symbol, nodes.Source));
        return found;
    }

    private bool IsAccessible(ISymbol member, ITypeSymbol? through) =>
        site.Compilation.IsSymbolAccessibleWithin((member as IPropertySymbol)?.GetMethod ?? member, ownType, through);
}
