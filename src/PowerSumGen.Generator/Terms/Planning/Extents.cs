using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>
/// Bounds each number of a term for all run-time values. Generated code bounds it for one call, by the same rules.
/// Each bound takes it that the steps before it have not wrapped.
/// </summary>
internal sealed class Extents
{
    private readonly TermBody body;
    private readonly IntegerRange? ks;
    private readonly Dictionary<NodeId, Extent> widest = [];

    /// <param name="body">The term.</param>
    /// <param name="ks">The k that it can be asked for. Null for all.</param>
    public Extents(TermBody body, IntegerRange? ks)
    {
        (this.body, this.ks) = (body, ks);
        foreach (NodeId id in body.Ids.Where(id => body[id].Type is not null))
        {
            widest[id] = Bound(body[id]);
        }
    }

    /// <summary>
    /// The method of Extent that bounds a step from its operands. Null for a conversion, and for what has no such rule.
    /// </summary>
    public static Delegate? RuleOf(TermBody body, Node node) => KindOf(body, node) switch
    {
        NodeKind.Negate => Extent.Negation,
        NodeKind.Add => Extent.Addition,
        NodeKind.Subtract => Extent.Subtraction,
        NodeKind.Multiply => Extent.Multiplication,
        NodeKind.Divide => Extent.Division,
        NodeKind.Quotient => Extent.Truncation,
        NodeKind.Remainder => Extent.Remainder,
        NodeKind.ShiftLeft => Extent.LeftShift,
        NodeKind.ShiftRight => Extent.RightShift,
        NodeKind.Mask => Extent.Masking,
        NodeKind.Power => Extent.Exponentiation,
        NodeKind.Choose => RuleOfChoice(body, node),
        _ => null,
    };

    /// <summary>The numbers that a rule is applied to.</summary>
    public static IEnumerable<NodeId> OperandsOf(Node node) => node.Operands.Skip(node.Kind == NodeKind.Choose ? 1 : 0);

    /// <summary>What a node does. Integer arithmetic that is left to C#, as in 'unchecked', counts as what it is.</summary>
    public static NodeKind KindOf(TermBody body, Node node)
    {
        bool isOfIntegers = node.Type is { IsFloating: false }
            && node.Operands.All(operand => body[operand].Type is not null);
        return node.Kind != NodeKind.Value || !isOfIntegers ? node.Kind : ArithmeticOf(node);
    }

    /// <summary>The kind of a node that is left to C#, if that is one which can wrap. Otherwise Value.</summary>
    public static NodeKind ArithmeticOf(Node node) => node.Expression?.Operator switch
    {
        Operator.Negate => NodeKind.Negate,
        Operator.Add => NodeKind.Add,
        Operator.Subtract => NodeKind.Subtract,
        Operator.Multiply => NodeKind.Multiply,
        Operator.ShiftLeft => NodeKind.ShiftLeft,
        Operator.Cast => NodeKind.Convert,
        _ => NodeKind.Value,
    };

    /// <summary>Whether a node is a step on integers whose result may not fit its type.</summary>
    public bool MayWrap(NodeId id)
    {
        Node node = body[id];
        if (node.Type is null || PlainSteps.RangeOnAnyMachine(node.Type) is not { } range)
        {
            return false;
        }

        return KindOf(body, node) switch
        {
            NodeKind.Negate or NodeKind.Add or NodeKind.Subtract or NodeKind.Multiply or NodeKind.ShiftLeft => MayLeave(id, range),
            NodeKind.Convert => !PlainSteps.LosesNoValue(body[node.Operands[0]].Type!, node.Type) && MayLeave(id, range),
            NodeKind.Index => MayLeave(id, node.Type.Range!.Value),
            _ => false,
        };
    }

    public bool MayLeave(NodeId id, IntegerRange range) =>
        body[id].Kind == NodeKind.Index
            ? ks is not { } known || !range.Contains(known)
            : !Extent.IsInside(widest[id], (double)range.Min, (double)(range.Max + 1));

    private static Extent Of(IntegerRange? range) =>
        range is { } known ? new Extent((double)known.Min, (double)known.Max) : Extent.Unknown();

    private static Delegate RuleOfChoice(TermBody body, Node choice) =>
        (body[choice.Operands[0]], choice.Operands[1], choice.Operands[2]) switch
        {
            ({ Kind: NodeKind.Less or NodeKind.Order, Operands: [var a, var b] }, var then, var otherwise)
                when (a, b) == (then, otherwise) => Extent.Lesser,
            ({ Kind: NodeKind.Less or NodeKind.Order, Operands: [var a, var b] }, var then, var otherwise)
                when (b, a) == (then, otherwise) => Extent.Greater,
            _ => Extent.Either,
        };

    private Extent AsOperand(NodeId id) => MayWrap(id) ? Of(body[id].Type!.Range) : widest[id];

    private Extent Bound(Node node)
    {
        Extent[] Operands() => [.. OperandsOf(node).Select(AsOperand)];

        return (KindOf(body, node), RuleOf(body, node)) switch
        {
            (NodeKind.Constant or NodeKind.Folded, _) => Extent.Point(node.Number!.ToDouble()),
            (NodeKind.Index, _) => Of(ks),
            (NodeKind.Convert, _) => Operands()[0],

            // These never wrap, and C# may evaluate them with any divisor or count.
            (NodeKind.Quotient or NodeKind.Remainder or NodeKind.ShiftRight, _) when !node.HasIndex => Of(node.Type!.Range),
            (_, Func<Extent, Extent> rule) => rule(Operands()[0]),
            (_, Func<Extent, Extent, Extent> rule) when Operands() is [var a, var b] => rule(a, b),
            _ => Of(node.Type!.Range),
        };
    }
}
