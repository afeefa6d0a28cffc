using System.Numerics;
using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Terms.Model;

/// <summary>Bounds on the integers of a term, from the types of what they are made of.</summary>
internal sealed class ValueRanges
{
    // Past this a bound proves nothing, and repeated squares would make it grow without end.
    private const int MostBits = 512;

    private readonly TermBody body;
    private readonly Dictionary<NodeId, IntegerRange?> results = [];

    public ValueRanges(TermBody body)
    {
        this.body = body;
        foreach (NodeId id in body.Ids.Where(id => body[id].Type is { IsFloating: false }))
        {
            IntegerRange? range = Bound(body[id]);
            results[id] = range is { } known && IntegerRange.Signed(MostBits).Contains(known) ? range : null;
        }
    }

    /// <summary>What a step can come to before it wraps. Null if that is not known.</summary>
    public IntegerRange? Of(NodeId id) => results.TryGetValue(id, out IntegerRange? range) ? range : null;

    public bool MayOverflow(NodeId id) =>
        body[id].Type is { Range: { } range, IsNative: var isNative }
        && (isNative || Of(id) is not { } result || !range.Contains(result));

    private static IntegerRange Hull(params BigInteger[] values) => new(values.Min(), values.Max());

    // An operand that overflows may be taken either exactly or as C# wraps it.
    private IntegerRange? Operand(NodeId id) => Of(id) is { } exact && MayOverflow(id) && body[id].Type!.Range is { } type
        ? Hull(exact.Min, exact.Max, type.Min, type.Max)
        : Of(id);

    private IntegerRange? Bound(Node node)
    {
        IntegerRange?[] operands = [.. Slices.NumericOperands(node).Select(Operand)];
        return (node.Kind, operands) switch
        {
            (NodeKind.Constant, _) => Hull(node.Number!.Numerator),
            (NodeKind.Convert or NodeKind.Wrap or NodeKind.CheckedWrap, [{ } a]) => a,
            (NodeKind.Negate, [{ } a]) => Hull(-a.Min, -a.Max),
            (NodeKind.Add, [{ } a, { } b]) => Hull(a.Min + b.Min, a.Max + b.Max),
            (NodeKind.Subtract, [{ } a, { } b]) => Hull(a.Min - b.Max, a.Max - b.Min),
            (NodeKind.Multiply, [{ } a, { } b]) => Hull(a.Min * b.Min, a.Min * b.Max, a.Max * b.Min, a.Max * b.Max),
            (NodeKind.Choose, [{ } a, { } b]) => Hull(a.Min, a.Max, b.Min, b.Max),
            (NodeKind.ShiftLeft, [{ } a, { Min.Sign: >= 0 } count]) when count.Max < node.Type!.Bits =>
                Hull(a.Min, a.Max, a.Min << (int)count.Max, a.Max << (int)count.Max),
            (NodeKind.Mask, [_, { Min.Sign: >= 0 } mask]) => Hull(0, mask.Max),
            (NodeKind.Index or NodeKind.Value, _) => node.Type!.Range,
            (NodeKind.Quotient or NodeKind.Remainder or NodeKind.ShiftRight or NodeKind.Mask, _) when !node.HasIndex =>
                node.Type!.Range,
            _ => null,
        };
    }
}
