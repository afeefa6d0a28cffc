using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>
/// Reads a term into nodes. Each kind of code has a reader of its own, and they find one another here.
/// Whatever none of them knows is an obstacle, at Nodes.Source.
/// </summary>
internal sealed class TermReader
{
    public TermReader(MemberSite site, Func<string, INamedTypeSymbol?, bool> isTableMember, CancellationToken cancellation)
    {
        Site = site;
        Nodes = new NodeList(site, cancellation);
        Variables = new Variables(Nodes);
        Bindings = new Bindings(cancellation);
        Bodies = new Bodies(site.Compilation, Nodes, Bindings, isTableMember, cancellation);
        Getters = new Getters(this);
        Expressions = new ExpressionReader(this);
        Constants = new ConstantReader(this);
        Operators = new OperatorReader(this);
        Conversions = new ConversionReader(this);
        Patterns = new PatternReader(this);
        Members = new MemberReader(this);
        Library = new LibraryReader(this);
        Methods = new MethodReader(this);
    }

    public MemberSite Site { get; }

    public NodeList Nodes { get; }

    public Variables Variables { get; }

    public Bindings Bindings { get; }

    public Bodies Bodies { get; }

    public Getters Getters { get; }

    public ExpressionReader Expressions { get; }

    public ConstantReader Constants { get; }

    public OperatorReader Operators { get; }

    public ConversionReader Conversions { get; }

    public PatternReader Patterns { get; }

    public MemberReader Members { get; }

    public LibraryReader Library { get; }

    public MethodReader Methods { get; }

    /// <summary>Reads a term as the partial method would call it.</summary>
    public TermBody Read(IMethodSymbol term, IReadOnlyList<IParameterSymbol> repeated)
    {
        if (NumberType.Of(term.ReturnType) is null)
        {
            throw new ObstacleException(
                Obstacle.OfType(term.ReturnType.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)));
        }

        Storage index = Variables.Temporary(Nodes.Index(term.Parameters[0]));
        NodeId result = Methods.ReadTerm(term, [index, .. repeated.Select(StorageOf)]);
        return Nodes.ToBody(result, Bindings.Uses.Select(use => use.Symbol).Distinct());
    }

    public NodeId Read(IOperation expression) => Expressions.Read(expression);

    // An 'in' parameter may be a field, which a static constructor can change.
    private Storage StorageOf(IParameterSymbol parameter) => parameter.RefKind == RefKind.None
        ? Variables.Temporary(Nodes.Variable(parameter.Type, Identifiers.Escape(parameter.Name), parameter.Name))
        : MemberReader.Named(Identifiers.Escape(parameter.Name), parameter.Name, parameter.Type, EffectKind.Reads);
}
