using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>Which class of the support code a table's sums call, for each type.</summary>
internal static class SumClasses
{
    /// <summary>It has Sum and TrySum.</summary>
    public static string OfSums(NumberType type) =>
        type == NumberType.Int64 ? nameof(Int64Sums<>)
        : type == NumberType.UInt64 ? nameof(UInt64Sums<>)
        : type == NumberType.Int128 ? ConditionalNames.Int128Sums
        : type == NumberType.BigInteger ? nameof(BigIntegerSums<>)
        : nameof(DoubleSums<>);

    /// <summary>It has SumRange and InverseSum.</summary>
    public static string OfRanges(NumberType type) => type == NumberType.Int64 ? nameof(Int64Ranges<>) : OfSums(type);

    public static string OfSpans(NumberType type) =>
        type == NumberType.Int64 ? ConditionalNames.Int64Spans : ConditionalNames.DoubleSpans;

    /// <summary>A small table has no wider overload for its message to point to.</summary>
    public static string ThrowOverflow(TableModel table) =>
        $"{nameof(Overflow)}.{(table.IsSmall ? nameof(Overflow.ThrowInSmallTable) : nameof(Overflow.Throw))}";
}
