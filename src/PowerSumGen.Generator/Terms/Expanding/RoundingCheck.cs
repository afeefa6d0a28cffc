using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Expanding;

/// <summary>
/// Bounds how far a floating node can be from its exact value. It never says which way a step rounds,
/// as that differs between runtimes. A whole number is taken to fit, and ExactWithin says how large it may be for that.
/// </summary>
internal sealed class RoundingCheck(TermBody body, Expander expander)
{
    public const int MostDoubts = 12;

    // No standard bounds the error of Pow. The libraries in use stay within one last place, and this allows four.
    private const int RoundingsInPow = 8;

    // A double with this many bits after the point is exact up to 2^45.
    private const int SpareBits = 8;

    // A multiple of 2^-120 that is not 0 is a normal number, even in a float.
    private const int FinestBits = 120;

    private readonly Dictionary<NodeId, Accuracy> measured = [];
    private readonly SortedSet<BigInteger> doubts = [];
    private readonly QuasiPolynomial none = expander.Everywhere * 0;

    public IReadOnlyCollection<BigInteger> Doubts => doubts;

    /// <summary>The values that each step must keep to, if the bounds on the errors are to hold.</summary>
    public Dictionary<NodeId, IntegerRange> ExactWithin { get; } = [];

    /// <summary>The integers that are less than 2^bits in size.</summary>
    public static IntegerRange Below(int bits) => new(1 - (BigInteger.One << bits), (BigInteger.One << bits) - 1);

    /// <summary>Bounds the error of a node whose operands have been measured. True if it has none.</summary>
    public bool Measure(NodeId id)
    {
        Node node = body[id];
        Accuracy[] operands = [.. Slices.NumericOperands(node).Select(AccuracyOf)];
        bool areExact = Array.TrueForAll(operands, operand => operand.IsExact);
        bool roundsOnce = areExact && node.Kind != NodeKind.Power;
        bool isExact = areExact && (!MayRound(node) || IsWhole(expander.Number(id)));
        int spare = node.Type!.Precision == Precision.Double && node.Kind != NodeKind.Power ? 1 << SpareBits : 1;
        bool hasSpareBits = Array.TrueForAll(operands, operand => operand.HasSpareBits)
            && (!MayRound(node) || IsWhole(expander.Number(id) * spare));
        measured[id] = new Accuracy(isExact ? none : ErrorOf(id, node, operands), roundsOnce, isExact || hasSpareBits);
        if (node.Kind is not (NodeKind.Constant or NodeKind.Folded or NodeKind.Choose or NodeKind.Negate)
            && expander.Number(id).Values.All(expander.Values.IsInteger))
        {
            ExactWithin[id] = Below(BitsAllowed(id, node));
        }

        return measured[id].IsExact;
    }

    /// <summary>Whether a node whose exact value is whole is that very number in C#.</summary>
    public bool IsExactWhereWhole(NodeId id)
    {
        Accuracy accuracy = AccuracyOf(id);
        if (accuracy.RoundsOnce || accuracy.HasSpareBits)
        {
            return true;
        }

        return accuracy.Error is { } error && expander.Number(id).InKAlone is { } value
            && (error * IsPast(value, Fraction.PowerOfTwo(body[id].Type!.Precision!.Bits)).Complement()).IsZero;
    }

    /// <summary>Adds the k at which the errors of a comparison's operands are as large as their difference.</summary>
    public void FindDoubts(Node comparison, Expansion difference)
    {
        var (left, right) = (comparison.Operands[0], comparison.Operands[1]);
        if ((AccuracyOf(left).IsExact && AccuracyOf(right).IsExact)
            || HasExactSign(left, right)
            || HasExactSign(right, left))
        {
            return;
        }

        if (AccuracyOf(left).Error is not { } leftError
            || AccuracyOf(right).Error is not { } rightError
            || difference.InKAlone is not { } gap)
        {
            throw new ObstacleException(Obstacle.InDoubt);
        }

        QuasiPolynomial error = leftError + rightError;
        QuasiPolynomial reached = comparison.When is { } when
            ? expander.PredicateOf(when).Possible * expander.Callable
            : expander.Callable;
        QuasiPolynomial close = reached
            * error.IsPositive()
            * (gap - error).IsPositive().Complement()
            * (gap + error).IsNegative().Complement();
        List<BigInteger>? members = close.Members(4 * MostDoubts)?.FindAll(k => !IsExactAt(k, left, right));
        if (members is null || doubts.Union(members).Count() > MostDoubts)
        {
            throw new ObstacleException(Obstacle.InDoubt);
        }

        doubts.UnionWith(members);
    }

    private static QuasiPolynomial IsPast(QuasiPolynomial value, Fraction size)
    {
        QuasiPolynomial bound = value.Everywhere(RationalPolynomial.Constant(size));
        return (value - bound).IsPositive() + (value + bound).IsNegative();
    }

    private static bool IsPowerOfTwo(Fraction? value) =>
        value is not null
            && (BigInteger.Abs(value.Numerator) * value.Denominator).IsPowerOfTwo
            && Integers.Bits(value.Numerator * value.Denominator) < 32;

    // A step that was taken to be exact must fit the significand. Any other must only stay finite.
    private int BitsAllowed(NodeId id, Node node)
    {
        Precision precision = node.Type!.Precision!;
        bool isFromInteger = node.Kind == NodeKind.Index || !body[node.Operands[0]].IsFloating;
        return !measured[id].HasSpareBits || !(isFromInteger || MayRound(node)) ? precision.Beyond - 1
            : IsWhole(expander.Number(id)) ? precision.Bits
            : precision.Bits - SpareBits;
    }

    // An integer, and an input, is just what it is.
    private Accuracy AccuracyOf(NodeId id) =>
        expander.InputOf(id) is null && measured.TryGetValue(id, out Accuracy? accuracy)
            ? accuracy
            : new(none, RoundsOnce: true, HasSpareBits: true);

    private bool IsWhole(Expansion value) => value.IsWhole(expander.Values.IsInteger);

    private bool MayRound(Node node)
    {
        // A floating value may be so large or so small that even doubling or halving it goes wrong.
        bool IsScaledBy(int factor) => IsPowerOfTwo(expander.Number(node.Operands[factor]).Constant)
            && expander.Number(node.Operands[1 - factor]).Values.All(expander.Values.IsInteger);
        return node.Kind switch
        {
            NodeKind.Add or NodeKind.Subtract or NodeKind.Power => true,
            NodeKind.Multiply => !IsScaledBy(0) && !IsScaledBy(1),
            NodeKind.Divide => !IsScaledBy(1),
            NodeKind.Convert => body[node.Operands[0]].Type!.Precision?.Bits > node.Type!.Precision!.Bits,
            _ => false,
        };
    }

    // Rounding a sum or difference never changes its sign, nor whether it is 0.
    private bool HasExactSign(NodeId number, NodeId zero) =>
        body[number].Kind is NodeKind.Add or NodeKind.Subtract && AccuracyOf(number).RoundsOnce
        && AccuracyOf(zero).IsExact && expander.Number(zero).IsZero;

    // Null if there is no bound.
    private QuasiPolynomial? ErrorOf(NodeId id, Node node, Accuracy[] operands)
    {
        if (expander.Number(id).InKAlone is not { } value || Array.Exists(operands, operand => operand.Error is null)
            || CarriedError(node, value, operands) is not { } carried)
        {
            return null;
        }

        Fraction unit = value.Content();
        if (!MayRound(node) || unit.IsZero && carried.IsZero)
        {
            return carried;
        }

        if (!unit.IsZero && Integers.Bits(unit.Denominator) - Integers.Bits(unit.Numerator) > FinestBits)
        {
            return null;
        }

        int bits = node.Type!.Precision!.Bits;
        QuasiPolynomial rounded = (value.Abs() + carried) * Fraction.PowerOfTwo(-bits);
        if (node.Kind == NodeKind.Power)
        {
            return carried + (rounded * RoundingsInPow);
        }

        // A multiple of a power of two is exact for as long as the multiplier fits the significand.
        bool startsExact = carried.IsZero && unit.Denominator.IsPowerOfTwo && Integers.Bits(unit.Numerator) < bits / 2;
        return startsExact ? rounded * IsPast(value, Fraction.PowerOfTwo(bits) / unit.Denominator) : carried + rounded;
    }

    // What the errors of the operands come to in the result, before it is rounded.
    private QuasiPolynomial? CarriedError(Node node, QuasiPolynomial value, Accuracy[] operands)
    {
        QuasiPolynomial a = operands[0].Error!, b = operands.Length > 1 ? operands[1].Error! : none;
        if (a.IsZero && b.IsZero)
        {
            return none;
        }

        QuasiPolynomial?[] values = [.. Slices.NumericOperands(node).Select(operand => expander.Number(operand).InKAlone)];
        switch (node.Kind)
        {
            case NodeKind.Choose
                when body[node.Operands[0]].Kind != NodeKind.Order
                    && expander.PredicateOf(node.Operands[0]).Holds.InKAlone is { } chosen:
                return (chosen * a) + (chosen.Complement() * b);
            case NodeKind.Multiply when values is [{ } left, { } right]:
                return (left.Abs() * b) + (right.Abs() * a) + (a * b);
            case NodeKind.Divide
                when values[1]?.Constant is { } divisor
                    && b.Constant is { } divisorError
                    && (divisor.Abs - divisorError).Numerator.Sign > 0:
                return (a + (value.Abs() * b)) * (1 / (divisor.Abs - divisorError));
            case NodeKind.Power
                when b.IsZero
                    && values is [{ } factor, { Constant.Numerator: { Sign: >= 0 } exponent }]
                    && exponent <= Limits.Degree:
                QuasiPolynomial largest = factor.Abs() + a;
                return Enumerable.Repeat(largest, (int)exponent)
                    .Aggregate(expander.Everywhere, (power, next) => power * next) - value.Abs();
            default:
                return node.Kind is NodeKind.Multiply or NodeKind.Divide or NodeKind.Power ? null : a + b;
        }
    }

    // If the exact value of every step fits its type at this k, then no step has anything to round.
    private bool IsExactAt(BigInteger k, params NodeId[] results)
    {
        bool Fits(NodeId id) => expander.Number(id).InKAlone?.At(k) is { } value
            && body[id].Type!.Precision!.Holds(value)
            && (body[id].Kind != NodeKind.Power || value.IsWhole);
        return Slices.Backward(results, id => AccuracyOf(id).IsExact ? [] : Slices.NumericOperands(body[id]))
            .All(id => AccuracyOf(id).IsExact || Fits(id));
    }

    /// <param name="Error">At least the distance from the exact value, for each k. Null if nothing bounds it.</param>
    /// <param name="RoundsOnce">Whether it is the exact value, correctly rounded.</param>
    /// <param name="HasSpareBits">Whether it is exact until a step runs out of bits.</param>
    private sealed record Accuracy(QuasiPolynomial? Error, bool RoundsOnce, bool HasSpareBits)
    {
        public bool IsExact => Error is { IsZero: true };
    }
}
