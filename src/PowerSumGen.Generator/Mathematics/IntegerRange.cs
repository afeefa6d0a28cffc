using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

/// <summary>The integers from Min to Max, both included.</summary>
internal readonly record struct IntegerRange(BigInteger Min, BigInteger Max)
{
    public static IntegerRange Signed(int bits) => new(-(BigInteger.One << (bits - 1)), (BigInteger.One << (bits - 1)) - 1);

    public static IntegerRange Unsigned(int bits) => new(0, (BigInteger.One << bits) - 1);

    public bool Contains(BigInteger value) => Min <= value && value <= Max;

    public bool Contains(IntegerRange other) => Min <= other.Min && other.Max <= Max;

    /// <summary>The member of the range that is congruent to value modulo the range's size.</summary>
    public BigInteger Wrap(BigInteger value) => BigIntegers.Modulo(value - Min, Max - Min + 1) + Min;
}
