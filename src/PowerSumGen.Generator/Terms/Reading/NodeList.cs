using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>The nodes of a term as they are read, each once, and the path that the reading is on.</summary>
internal sealed class NodeList
{
    private readonly List<Node> nodes = [];
    private readonly List<ITypeSymbol> types = [];
    private readonly List<Location> locations = [];
    private readonly Dictionary<Node, NodeId> ids = [];
    private readonly List<Effect> effects = [];
    private readonly List<Effect> visits = [];
    private readonly HashSet<ITypeSymbol> substituted = new(SymbolEqualityComparer.Default);
    private readonly MemberSite site;
    private readonly CancellationToken cancellation;

    public NodeList(MemberSite site, CancellationToken cancellation)
    {
        (this.site, this.cancellation) = (site, cancellation);
        Boolean = site.Compilation.GetSpecialType(SpecialType.System_Boolean);
        True = Literal(NodeKind.Constant, Boolean, new(Operator.Literal, "true"), 1);
        False = Literal(NodeKind.Constant, Boolean, new(Operator.Literal, "false"), 0);
        Path = new Path(null, True, True);
    }

    public ITypeSymbol Boolean { get; }

    public NodeId True { get; }

    public NodeId False { get; }

    /// <summary>The code that the next nodes come from. Null until a body is read.</summary>
    public SyntaxNode? Source { get; set; }

    public IReadOnlyList<Location> Locations => locations;

    /// <summary>The conditions under which the code being read is reached.</summary>
    public Path Path { get; set; }

    public Node this[NodeId id] => nodes[id.Position];

    public ITypeSymbol TypeOf(NodeId id) => types[id.Position];

    /// <summary>Whether the generated file can name a type, and mean by it what the code being read does.</summary>
    public bool CanName(ITypeSymbol type) => site.CanName(type, parameter => !substituted.Contains(parameter));

    /// <summary>The body of a method of Base&lt;int&gt; still says T, which is not to be taken for a T of the sum's.</summary>
    public void ForbidSubstituted(INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.ContainingType)
        {
            ITypeSymbol[] arguments = [.. type.TypeArguments];
            substituted.UnionWith(type.OriginalDefinition.TypeParameters.Where((parameter, i) => !parameter.Is(arguments[i])));
        }
    }

    public TermBody ToBody(NodeId result, IEnumerable<string> bindings) =>
        new(new(nodes), new(effects), result, new(bindings)) { Visits = new(visits.Distinct()) };

    public NodeId Index(IParameterSymbol parameter)
    {
        Node index = Bare(NodeKind.Index, parameter.Type, []);
        NodeId id = Intern(index with { HasIndex = true, Spelling = new(Operator.Variable, parameter.Name) }, parameter.Type);
        visits.Add(new Effect(id, True));
        return id;
    }

    /// <summary>A parameter, or this.</summary>
    public NodeId Variable(ITypeSymbol type, string code, string label) => Intern(
        Bare(NodeKind.Value, type, []) with { HasValues = true, Expression = new(Operator.Variable, code, label) }, type);

    public NodeId Literal(NodeKind kind, ITypeSymbol type, Expression literal, Fraction? number = null, params NodeId[] operands)
    {
        Node node = Bare(kind, type, operands);
        return Intern(node with { Number = number, HasValues = number is null, Expression = Typed(literal, type) }, type);
    }

    /// <summary>An operation that the planner knows. Generated code runs it only if it has no k, and canRun is set.</summary>
    public NodeId Add(NodeKind kind, ITypeSymbol type, Expression expression, params NodeId[] operands) =>
        Add(kind, type, expression, canRun: true, operands);

    public NodeId Add(NodeKind kind, ITypeSymbol type, Expression expression, bool canRun, NodeId[] operands)
    {
        Node[] parts = [.. operands.Select(operand => this[operand])];
        bool hasIndex = parts.Any(part => part.HasIndex);
        Expression? runnable = canRun && parts.All(part => part.Expression is not null) ? Typed(expression, type) : null;
        Node node = Bare(kind, type, operands) with
        {
            HasIndex = hasIndex,
            HasValues = kind == NodeKind.Value || parts.Any(part => part.HasValues),
            When = hasIndex && DependsOnPath(kind, parts) ? Path.Whole : null,
            Expression = runnable,
            Spelling = runnable is null ? new(expression.Operator, expression.Label ?? expression.Text) : null,
        };
        NodeId id = Intern(node, type);
        if (node.Type is not null && kind != NodeKind.Value)
        {
            visits.Add(new Effect(id, Path.Whole));
        }

        if (node.Expression?.Effect > EffectKind.None)
        {
            effects.Add(new Effect(id, Path.Whole));
        }

        return id;
    }

    /// <summary>An operation that only C# can evaluate, and so only if it has no k in it.</summary>
    public NodeId Value(ITypeSymbol type, Expression expression, Obstacle otherwise, params NodeId[] operands)
    {
        NodeId id = Add(NodeKind.Value, type, expression, operands);
        return this[id].Expression is null ? throw new ObstacleException(otherwise) : id;
    }

    /// <summary>
    /// Notes that the term throws here. What follows is read as if it had not, since no such k is ever summed.
    /// </summary>
    public void ThrowIf(NodeId condition) => effects.Add(new Effect(null, And(Path.Whole, condition)));

    public NodeId Not(NodeId condition) =>
        condition == True ? False
        : condition == False ? True
        : this[condition].Kind == NodeKind.Not ? this[condition].Operands[0]
        : Add(NodeKind.Not, Boolean, new(Operator.Not), condition);

    public NodeId And(NodeId a, NodeId b) =>
        a == True || b == False ? b
        : b == True || a == False || a == b ? a
        : Add(NodeKind.And, Boolean, new(Operator.AndAlso), a, b);

    public NodeId Or(NodeId a, NodeId b) => Not(And(Not(a), Not(b)));

    public NodeId Choose(NodeId condition, NodeId then, NodeId otherwise) =>
        condition == True || then == otherwise ? then
        : condition == False ? otherwise
        : this[then].IsCondition ? Or(And(condition, then), And(Not(condition), otherwise))
        : Add(NodeKind.Choose, TypeOf(then), new(Operator.Conditional), condition, then, otherwise);

    public Path Narrowed(Path path, NodeId condition) =>
        condition == True ? path : new(path, condition, And(path.Whole, condition));

    /// <summary>What a path asks beyond what it shares with an earlier one.</summary>
    public NodeId Since(Path earlier, Path path) => path.ConditionsBeyond(earlier).Aggregate(True, And);

    /// <summary>Reads code that is reached only where a condition holds.</summary>
    public T Where<T>(NodeId condition, Func<T> read)
    {
        Path outer = Path;
        Path = Narrowed(outer, condition);
        T result = read();
        Path = outer;
        return result;
    }

    private static Node Bare(NodeKind kind, ITypeSymbol type, NodeId[] operands) =>
        new(kind, NumberType.Of(type), new(operands)) { IsCondition = type.SpecialType == SpecialType.System_Boolean };

    // These need be whole or out of doubt only for the k that reach them.
    private static bool DependsOnPath(NodeKind kind, Node[] operands) => kind switch
    {
        NodeKind.Quotient or NodeKind.Remainder or NodeKind.ShiftRight or NodeKind.Mask or NodeKind.Convert => true,
        NodeKind.Less or NodeKind.LessOrEqual or NodeKind.Equal => operands[0].IsFloating,
        _ => false,
    };

    private Expression? Typed(Expression expression, ITypeSymbol type) =>
        !CanName(type) ? null : expression with
        {
            Type = NumberType.Of(type)?.Code ?? site.Names.Of(type),
            IsNullableInteger = type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T
                && NumberType.Of(((INamedTypeSymbol)type).TypeArguments[0]) is { Range: not null },
        };

    private NodeId Intern(Node node, ITypeSymbol type)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!ids.TryGetValue(node, out NodeId id))
        {
            ids[node] = id = new NodeId(nodes.Count);
            nodes.Add(node);
            types.Add(type);
            locations.Add((Source ?? site.Node).GetLocation());
        }

        return id;
    }
}
