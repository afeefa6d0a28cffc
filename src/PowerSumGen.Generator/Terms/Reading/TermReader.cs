using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>
/// Reads a term into nodes. Each kind of code has a reader of its own, and they find one another here.
/// Whatever none of them knows is an obstacle, at Nodes.Source.
/// </summary>
internal sealed class TermReader
{
    public TermReader(MemberSite site, Func<string, bool> isTableMember, CancellationToken cancellation)
    {
        Site = site;
        Nodes = new NodeList(site, cancellation);
        Variables = new Variables(Nodes);
        Bodies = new Bodies(site.Compilation, Nodes, isTableMember, cancellation);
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

    public Bodies Bodies { get; }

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

        NodeId[] arguments =
        [
            Nodes.Index(term.Parameters[0].Type),
            .. repeated.Select(parameter => Nodes.Name(parameter.Type, Identifiers.Escape(parameter.Name), parameter.Name)),
        ];
        return Nodes.ToBody(Methods.ReadTerm(term, arguments));
    }

    public NodeId Read(IOperation expression) => Expressions.Read(expression);
}
