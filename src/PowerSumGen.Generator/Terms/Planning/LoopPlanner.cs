using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Plans the loop that calls a term.</summary>
internal static class LoopPlanner
{
    public static LoopPlan Plan(SumModel model, Obstacle? obstacle, NodeId? at = null)
    {
        Accumulator accumulator = AccumulatorFor(model);
        return new(obstacle, at, accumulator, Bounds(model, nativeBits: 64), Bounds(model, nativeBits: 32))
        {
            AddsPairs = accumulator == Accumulator.LongTotal && CanAddPairs(model.Term),
        };
    }

    // For a narrower index, k + 1 would have another type than k.
    private static bool CanAddPairs(TermMethod term) => !term.Result.IsUnsigned && term.Index.Name is "int" or "long";

    private static Accumulator AccumulatorFor(SumModel model)
    {
        NumberType result = model.Term.Result, total = model.Sum.Total;
        if (model.Term.Addition != Addition.Exact)
        {
            return Accumulator.OwnType;
        }

        if (!model.Sum.IsInverse)
        {
            return result.IsFloating ? Accumulator.DoubleTotal
                : result.Bits <= 32 ? Accumulator.Int64
                : result.Bits == 64 ? Accumulator.LongTotal
                : Accumulator.Wide;
        }

        // A double holds every integer of 32 bits exactly.
        return result.IsFloating || (total.IsFloating && result.Bits <= 32) ? Accumulator.DoubleBalance
            : result.FitsInt64 && total.Bits <= 64 ? Accumulator.Balance
            : Accumulator.Wide;
    }

    private static CallBounds Bounds(SumModel model, int nativeBits)
    {
        IntegerRange? held = ExactRange(model.Term.Index, nativeBits), asked = ExactRange(model.Sum.Index, nativeBits);
        BigInteger? lowest = held?.Min <= asked?.Min ? null : held?.Min;
        if (model.Sum.Last is not null)
        {
            return new CallBounds(lowest, held?.Max >= asked?.Max ? null : held?.Max);
        }

        // Without a cap, the k after the largest answer shows whether that is the answer.
        BigInteger? pastAnswers = asked?.Max + 1;
        return new CallBounds(lowest, held is null || pastAnswers < held?.Max ? pastAnswers : held?.Max);
    }

    private static IntegerRange? ExactRange(NumberType type, int nativeBits) =>
        type.Precision is { Bits: var bits } ? new IntegerRange(-(BigInteger.One << bits), BigInteger.One << bits)
        : !type.IsNative ? type.Range
        : type.IsUnsigned ? IntegerRange.Unsigned(nativeBits)
        : IntegerRange.Signed(nativeBits);
}
