using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms.Model;

/// <summary>
/// The one list of steps that a formula may take exactly where the method would overflow. A step is plain if it is in
/// the list, and so is every use of its value. Every other step is strict, which means that it follows C#.
/// </summary>
internal static class PlainSteps
{
    public static HashSet<NodeId> Strict(TermBody body) =>
        Slices.Backward(body.Ids.Where(id => !IsListed(body, body[id])), id => body[id].Operands);

    /// <summary>Whether a conversion between integers keeps every value, on a machine of any width.</summary>
    public static bool LosesNoValue(NumberType from, NumberType to) =>
        to.Holds(from) && (!to.IsNative || from.IsNative || RangeOnAnyMachine(to)!.Value.Contains(from.Range!.Value));

    /// <summary>Null for a type that is not an integer of fixed width.</summary>
    public static IntegerRange? RangeOnAnyMachine(NumberType type) =>
        !type.IsNative ? type.Range : type.IsUnsigned ? IntegerRange.Unsigned(32) : IntegerRange.Signed(32);

    private static bool IsListed(TermBody body, Node node)
    {
        Node Operand(int i) => body[node.Operands[i]];

        bool isSigned = node.Type is { IsUnsigned: false };
        return node.Kind switch
        {
            NodeKind.Constant or NodeKind.Folded or NodeKind.NotFinite or NodeKind.Index => true,
            NodeKind.Add or NodeKind.Multiply or NodeKind.Negate => isSigned,

            // Two readings of a clock are subtracted in the knowledge that the difference wraps.
            NodeKind.Subtract => isSigned && !(Operand(0).HasValues && Operand(1).HasValues),
            NodeKind.Quotient or NodeKind.Divide => isSigned && Operand(1) is { HasIndex: false, HasValues: false },
            NodeKind.Convert => node.IsFloating || LosesNoValue(Operand(0).Type!, node.Type!),
            NodeKind.Choose => Operand(0).Kind != NodeKind.Order,
            _ => false,
        };
    }
}
