using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Decides whether a floating result can have a rounding in it, which a formula would leave out.</summary>
internal static class Roundings
{
    public static bool ArePossible(ExpandedTerm term, IntegerRange? ks)
    {
        TermBody body = term.Body;
        var extents = new Extents(body, ks);
        bool IsOwnStep(NodeId id) => body[id].IsFloating && !term.InputOf.ContainsKey(id);

        return Slices.Backward([body.Result], id => IsOwnStep(id) ? Slices.NumericOperands(body[id]) : [])
            .Where(IsOwnStep)
            .OrderBy(id => id.Position)
            .Any(id => body[id].Kind switch
            {
                NodeKind.Constant or NodeKind.Index or NodeKind.Negate or NodeKind.Choose => false,
                NodeKind.Folded => term.Numbers[id].Constant != body[id].Number,
                NodeKind.Convert when body[body[id].Operands[0]].Type!.Name == "float" => false,
                _ => !AlwaysFits(term, extents, id),
            });
    }

    // A multiple of a power of two is exact for as long as the multiplier fits the significand.
    private static bool AlwaysFits(ExpandedTerm term, Extents extents, NodeId id)
    {
        Expansion value = term.Numbers[id];
        if (value.Values.Any(input => term.Inputs[input].Type!.IsFloating))
        {
            return false;
        }

        BigInteger finest = value.Addends.Aggregate((Fraction)1, (unit, addend) => Fraction.Gcd(unit, addend.Coefficient.Content()))
            .Denominator;
        BigInteger largest = ((BigInteger.One << term.Body[id].Type!.Precision!.Bits) / finest) - 1;
        return finest.IsPowerOfTwo && !extents.MayLeave(id, new IntegerRange(-largest, largest));
    }
}
