using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Expanding;

/// <summary>The arithmetic operators of C# on expansions, with no limit on the size of a number.</summary>
internal sealed class NodeArithmetic(Expander expander)
{
    public Expansion Apply(Node node)
    {
        Expansion left = expander.Number(node.Operands[0]);
        if (node.Operands.Count == 1)
        {
            return node.Kind == NodeKind.Negate ? left * -1 : throw new ObstacleException(Obstacle.Function);
        }

        Expansion right = expander.Number(node.Operands[1]);
        return node.Kind switch
        {
            NodeKind.Add => left + right,
            NodeKind.Subtract => left - right,
            NodeKind.Multiply => left * right,
            NodeKind.Power or NodeKind.Divide or NodeKind.ShiftLeft when right.FirstCondition is null =>
                WithConstant(node, left, right),
            _ => Expansion.ByCases(left, right, (a, b) => WithConstant(node, a, b)),
        };
    }

    /// <summary>A value that must be whole for the k that reach a node, as in k % 2 == 0 ? price * k / 2 : 0.</summary>
    public Expansion Whole(Expansion value, Node node, Obstacle otherwise)
    {
        if (value.IsWhole(expander.Values.IsInteger))
        {
            return value;
        }

        Expansion reached = node.When is { } when ? value * expander.PredicateOf(when).Holds : value;
        return reached.IsWhole(expander.Values.IsInteger) ? reached : throw new ObstacleException(otherwise);
    }

    private static Fraction Reciprocal(Expansion divisor) => divisor.Constant switch
    {
        null => throw new ObstacleException(Obstacle.VaryingDivisor),
        { IsZero: true } => throw new ObstacleException(Obstacle.ZeroDivisor),
        var constant => 1 / constant,
    };

    // C# reduces a count modulo the width of the type, which for nint may be 32.
    private static int ShiftCount(Node shift, Expansion count)
    {
        int largest = shift.Type!.IsNative ? 31 : shift.Type.Bits - 1 ?? Limits.Bits;
        return count.Constant is { IsWhole: true, Numerator: { Sign: >= 0 } bits } && bits <= largest
            ? (int)bits
            : throw new ObstacleException(Obstacle.ShiftCount);
    }

    private static BigInteger? Modulus(Expansion mask) =>
        mask.Constant is { IsWhole: true, Numerator: { Sign: >= 0 } bits } && (bits + 1).IsPowerOfTwo
            ? bits + 1
            : (BigInteger?)null;

    // The operators that need a constant for one operand.
    private Expansion WithConstant(Node node, Expansion left, Expansion right) => node.Kind switch
    {
        NodeKind.Power => Power(node, left, right),
        NodeKind.Divide => left * Reciprocal(right),

        // Dividing the smallest integer by -1 throws.
        NodeKind.Quotient or NodeKind.Remainder when right.Constant == -1 => throw new ObstacleException(Obstacle.Operator),
        NodeKind.Quotient => Round(node, left * Reciprocal(right), Floors.Truncate),
        NodeKind.Remainder => left - (right * Round(node, left * Reciprocal(right), Floors.Truncate)),
        NodeKind.ShiftLeft => left * Fraction.PowerOfTwo(ShiftCount(node, right)),
        NodeKind.ShiftRight => Round(node, left * Fraction.PowerOfTwo(-ShiftCount(node, right)), Floors.Floor),
        _ => Modulus(right) is null ? Masked(node, right, left) : Masked(node, left, right),
    };

    private Expansion Power(Node node, Expansion factor, Expansion exponent)
    {
        BigInteger count = exponent.Constant is { IsWhole: true } whole
            ? whole.Numerator
            : throw new ObstacleException(node.IsFloating || exponent.Addends.Any(part => part.Coefficient.Constant is null)
                ? Obstacle.Exponent
                : Obstacle.WholeExponent);
        if (count.Sign < 0)
        {
            // BigInteger.Pow throws for a negative exponent.
            factor = node.IsFloating && factor.Constant is not null
                ? expander.Constant(Reciprocal(factor))
                : throw new ObstacleException(Obstacle.Exponent);
            count = -count;
        }

        Expansion power = expander.Constant(1);
        for (int bit = Integers.Bits(count) - 1; bit >= 0; bit--)
        {
            power *= power;
            power = BigIntegers.ShiftRight(count, bit).IsEven ? power : power * factor;
        }

        return power;
    }

    private Expansion Masked(Node node, Expansion value, Expansion mask)
    {
        BigInteger modulus = Modulus(mask) ?? throw new ObstacleException(Obstacle.Mask);
        return value - (Round(node, value * new Fraction(1, modulus), Floors.Floor) * modulus);
    }

    private Expansion Round(Node node, Expansion quotient, Func<QuasiPolynomial, QuasiPolynomial> round) =>
        quotient.InKAlone is { } inK ? Expansion.Of(round(inK)) : Whole(quotient, node, Obstacle.TruncatesValue);
}
