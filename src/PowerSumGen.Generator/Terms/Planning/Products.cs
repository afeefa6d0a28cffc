using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Multiplies a term out into products, and keeps those that its polynomial has left out.</summary>
internal sealed class Products(ExpandedTerm term)
{
    public const int Most = 32;

    private const int MostSteps = 2000;

    private static readonly Product One = new([], null, []);

    private readonly TermBody body = term.Body;
    private readonly Expansion everywhere = Expansion.Of(term.Everywhere);
    private int steps;

    /// <summary>Each with the set of k that have it. It throws an ObstacleException for a product of any other kind.</summary>
    public IEnumerable<(Product Product, Expansion Where)> Powers() =>
        Of(body.Result, isDivisor: false)
            .Where(addend => !addend.IsPolynomial)
            .Select(addend => (addend.Product ?? throw addend.Blame ?? new(Obstacle.Expression), addend.Where));

    private static Linear Negated(Linear value) => value switch
    {
        Linear.Constant constant => new Linear.Constant(constant.Value * -1),
        Linear.Negated negated => negated.Operand,
        _ => new Linear.Negated(value),
    };

    private static Product Factor(Linear value) =>
        value == new Linear.Constant(1) ? One : One with { Factors = [(value, false)] };

    private static Product? Reciprocal(Product? product) => product is null ? null : product with
    {
        Factors = [.. product.Factors.Select(factor => (factor.Value, !factor.Divides))],
        Exponents = [.. product.Exponents.Select(Negated)],
    };

    // Its product is null unless it is of a kind that has a formula.
    private static Addend Times(Addend left, Addend right, Expansion where, NodeId at)
    {
        bool isPolynomial = left.IsPolynomial && right.IsPolynomial;
        if (left.Product is not { } a || right.Product is not { } b)
        {
            return new(null, where, isPolynomial) { Blame = left.Blame ?? right.Blame };
        }

        Product power = a.Exponents.Count > 0 ? a : b;
        Obstacle? obstacle = a.Exponents.Count == 0 || b.Exponents.Count == 0 ? null
            : a.IsGeometric && b.IsGeometric ? Obstacle.TwoGeometricPowers
            : a.IsGeometric || b.IsGeometric ? Obstacle.GeometricTimesIndex
            : a.Base != b.Base ? Obstacle.DifferentBases
            : null;
        return obstacle is not null
            ? new(null, where, isPolynomial) { Blame = new(obstacle, at) }
            : new(power with { Factors = [.. a.Factors, .. b.Factors], Exponents = [.. a.Exponents, .. b.Exponents] },
                where, isPolynomial);
    }

    private static List<Addend> Times(List<Addend> some, List<Addend> others, NodeId at)
    {
        Limits.Require(some.Count * others.Count <= Most * Most, Limit.Size);
        return [.. from a in some
                   from b in others
                   let both = a.Where * b.Where
                   where !both.IsZero
                   select Times(a, b, both, at)];
    }

    // In a divisor, the addends are for different k, so that each can be inverted by itself.
    private List<Addend> Of(NodeId id, bool isDivisor)
    {
        Limits.Require(++steps <= MostSteps, Limit.Size);
        Node node = body[id];
        bool isPolynomial = !term.Powers.Contains(id);
        List<Addend> Operand(int i) => Of(node.Operands[i], isDivisor);
        List<Addend> Minus(int i) =>
            Times([new(Factor(new Linear.Constant(-1)), everywhere, IsPolynomial: true)], Operand(i), id);
        List<Addend> addends = node switch
        {
            { HasIndex: false } => [new(ValueOf(id) is { } value ? Factor(value) : null, everywhere, IsPolynomial: true)],
            { Kind: NodeKind.Convert } when IsExactCast(node) => Operand(0),
            { Kind: NodeKind.Negate } => Minus(0),
            { Kind: NodeKind.Choose } =>
                [.. Branches(node, Operand(1), Operand(2), (addend, where) => addend with { Where = addend.Where * where })],
            { Kind: NodeKind.Multiply } => Times(Operand(0), Operand(1), id),
            { Kind: NodeKind.Divide } => Times(
                Operand(0),
                [.. Of(node.Operands[1], isDivisor: true)
                    .Select(addend => addend with { Product = Reciprocal(addend.Product) })],
                id),
            { Kind: NodeKind.Power or NodeKind.SquareRoot or NodeKind.CubeRoot or NodeKind.Exponential } => PowerOf(node),
            _ when (isDivisor || isPolynomial) && Lines(id) is { } lines =>
                [.. lines.Select(line => new Addend(
                    One with { Base = line.Value, Exponents = [new Linear.Constant(1)] }, line.Where, true))],
            { Kind: NodeKind.Add } when !isDivisor => [.. Operand(0), .. Operand(1)],
            { Kind: NodeKind.Subtract } when !isDivisor => [.. Operand(0), .. Minus(1)],
            _ => [new(null, everywhere, isPolynomial)],
        };
        return term.LeftOut.TryGetValue(id, out Obstacle? why)
            ? [.. addends.Select(addend =>
                addend with { IsPolynomial = false, Blame = addend.Blame ?? (addend.Product is null ? new(why, id) : null) })]
            : addends;
    }

    private bool IsExactCast(Node cast) => cast.IsFloating || !body[cast.Operands[0]].IsFloating;

    private IEnumerable<T> Branches<T>(Node choice, List<T> then, List<T> otherwise, Func<T, Expansion, T> narrow)
    {
        Predicate predicate = term.Predicates[choice.Operands[0]];
        return then.Select(item => narrow(item, predicate.Holds)).Concat(otherwise.Select(item => narrow(item, predicate.Fails)));
    }

    private List<Addend> PowerOf(Node node)
    {
        bool isGeometric = node.Kind == NodeKind.Exponential || !body[node.Operands[0]].HasIndex;
        NodeId varying = node.Kind == NodeKind.Power && isGeometric ? node.Operands[1] : node.Operands[0];
        Linear? fixedPart = node.Kind switch
        {
            NodeKind.Power => ValueOf(node.Operands[isGeometric ? 0 : 1]),
            NodeKind.SquareRoot => new Linear.Constant(new(1, 2)),
            NodeKind.CubeRoot => new Linear.Constant(new(1, 3)),
            _ => null,
        };
        Product Of(Linear line) => isGeometric
            ? new([], fixedPart, [line]) { IsGeometric = true }
            : new([], line, [fixedPart!]);
        return Lines(varying) is { } lines && (fixedPart is not null || node.Kind == NodeKind.Exponential)
            ? [.. lines.Select(line => new Addend(Of(line.Value), line.Where, IsPolynomial: true))]
            : [new(null, everywhere, IsPolynomial: true)];
    }

    // Null for a node with k, or of a type that twice the precision of a double does not hold.
    private Linear? ValueOf(NodeId id) => body[id] switch
    {
        { Number: { } number, Type: var type } when type!.IsFloating || type.FitsInt64 => new Linear.Constant(number),
        { Kind: NodeKind.Convert, Operands: [var only], HasIndex: false, Type.Name: "double" }
            when body[only].Type!.Bits <= 32 => ValueOf(only),
        { Expression: not null, Type: var type } when type!.IsFloating || type.FitsInt64 => new Linear.Evaluated(id),
        _ => null,
    };

    // What a node is for each set of k, if it is linear on each. Otherwise null.
    private List<Line>? Lines(NodeId id)
    {
        Limits.Require(++steps <= MostSteps, Limit.Size);
        Node node = body[id];
        bool HasIndex(int i) => body[node.Operands[i]].HasIndex;
        List<Line>? Operand(int i) => Lines(node.Operands[i]);
        return node switch
        {
            { HasIndex: false } => ValueOf(id) is { } value ? [new(value, everywhere)] : null,
            { Kind: NodeKind.Index } => [new(new Linear.Index(), everywhere)],
            { Kind: NodeKind.Convert } when IsExactCast(node) => Operand(0),
            { Kind: NodeKind.Negate } => Operand(0)?.ConvertAll(line => line with { Value = Negated(line.Value) }),
            { Kind: NodeKind.Choose } when (Operand(1), Operand(2)) is ({ } then, { } otherwise) =>
                [.. Branches(node, then, otherwise, (line, where) => line with { Where = line.Where * where })],
            { Kind: NodeKind.Add } => Combined(Operator.Add, Operand(0), Operand(1)),
            { Kind: NodeKind.Subtract } => Combined(Operator.Subtract, Operand(0), Operand(1)),
            { Kind: NodeKind.Multiply } when HasIndex(0) != HasIndex(1) => Combined(Operator.Multiply, Operand(0), Operand(1)),
            { Kind: NodeKind.Divide } when !HasIndex(1) => Combined(Operator.Divide, Operand(0), Operand(1)),
            _ => null,
        };
    }

    private static List<Line>? Combined(Operator kind, List<Line>? left, List<Line>? right) =>
        left is null || right is null || left.Count * right.Count > Most
            ? null
            : [.. left.SelectMany(a => right.Select(
                b => new Line(new Linear.Binary(kind, a.Value, b.Value), a.Where * b.Where)))];

    /// <summary>
    /// A product, or null for something of no known kind, which does no harm while it is part of the polynomial.
    /// </summary>
    private sealed record Addend(Product? Product, Expansion Where, bool IsPolynomial)
    {
        /// <summary>Why it has no product, where one node is at fault.</summary>
        public ObstacleException? Blame { get; init; }
    }

    private sealed record Line(Linear Value, Expansion Where);
}
