using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Output;

/// <summary>A type that sums come in.</summary>
/// <param name="Name">As people write it.</param>
/// <param name="Code">As generated code writes it.</param>
/// <param name="RuntimeName">How the names of its classes in the support code begin.</param>
/// <param name="Range">Its values, for a fixed-width integer.</param>
internal sealed record NumberType(string Name, string Code, string RuntimeName, IntegerRange? Range = null)
{
    public static NumberType Int64 { get; } = new("long", "long", "Int64", IntegerRange.Signed(64));

    public static NumberType UInt64 { get; } = new("ulong", "ulong", "UInt64", IntegerRange.Unsigned(64));

    public static NumberType Int128 { get; } = new("Int128", "global::System.Int128", "Int128", IntegerRange.Signed(128));

    public static NumberType BigInteger { get; } = new("BigInteger", "global::System.Numerics.BigInteger", "BigInteger");

    public static NumberType Double { get; } = new("double", "double", "Double");

    public static IReadOnlyList<NumberType> FixedWidth(Target target) => target.HasInt128 ? [Int64, UInt64, Int128] : [Int64, UInt64];

    public static IReadOnlyList<NumberType> Integers(Target target) => [.. FixedWidth(target), BigInteger];

    public static IReadOnlyList<NumberType> All(Target target) => [.. Integers(target), Double];

    public static IReadOnlyList<NumberType> Modular { get; } = [Int64, UInt64, BigInteger];

    public static IReadOnlyList<NumberType> InSpans(Target target) => target.HasSpan ? [Int64, Double] : [];
}
