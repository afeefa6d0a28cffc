using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Output;

/// <summary>A type that sums come in.</summary>
/// <param name="Name">As people write it.</param>
/// <param name="Code">As generated code writes it.</param>
/// <param name="Range">Its values, for a fixed-width integer.</param>
internal sealed record NumberType(string Name, string Code, IntegerRange? Range = null)
{
    public static NumberType Int64 { get; } = new("long", "long", IntegerRange.Signed(64));

    public static NumberType UInt64 { get; } = new("ulong", "ulong", IntegerRange.Unsigned(64));

    public static NumberType Int128 { get; } = new("Int128", "global::System.Int128", IntegerRange.Signed(128));

    public static NumberType BigInteger { get; } = new("BigInteger", "global::System.Numerics.BigInteger");

    public static NumberType Double { get; } = new("double", "double");

    public bool IsFloating => Name is "double" or "float";

    /// <summary>Its Range is that on a 64-bit machine.</summary>
    public bool IsNative => Name is "nint" or "nuint";

    public bool IsUnsigned => Range is { Min.IsZero: true };

    public bool IsNarrowerThanInt => Bits < 32;

    /// <summary>The width of a fixed-width integer. Null for any other type.</summary>
    public int? Bits => Range is { } range ? Mathematics.Integers.Bits(range.Max - range.Min) : null;

    /// <summary>Whether it is an integer type, all of whose values a long holds.</summary>
    public bool FitsInt64 => Int64.Holds(this);

    /// <summary>Null for an integer type.</summary>
    public Precision? Precision => Name switch { "double" => Precision.Double, "float" => Precision.Single, _ => null };

    /// <summary>Whether both are integer types, and this has every value of the other.</summary>
    public bool Holds(NumberType other) => !IsFloating && !other.IsFloating
        && (Range is not { } own || (other.Range is { } theirs && own.Contains(theirs)));

    /// <summary>Null for any type but the built-in integers, Int128, BigInteger, float and double.</summary>
    public static NumberType? Of(ITypeSymbol? type) => type?.SpecialType switch
    {
        SpecialType.System_SByte => BuiltIn("sbyte", IntegerRange.Signed(8)),
        SpecialType.System_Byte => BuiltIn("byte", IntegerRange.Unsigned(8)),
        SpecialType.System_Int16 => BuiltIn("short", IntegerRange.Signed(16)),
        SpecialType.System_UInt16 => BuiltIn("ushort", IntegerRange.Unsigned(16)),
        SpecialType.System_Int32 => BuiltIn("int", IntegerRange.Signed(32)),
        SpecialType.System_UInt32 => BuiltIn("uint", IntegerRange.Unsigned(32)),
        SpecialType.System_Int64 => Int64,
        SpecialType.System_UInt64 => UInt64,
        SpecialType.System_IntPtr when type.IsNativeIntegerType => BuiltIn("nint", Int64.Range),
        SpecialType.System_UIntPtr when type.IsNativeIntegerType => BuiltIn("nuint", UInt64.Range),
        SpecialType.System_Single => BuiltIn("float", null),
        SpecialType.System_Double => Double,
        SpecialType.None when type.Name is "Int128" or "BigInteger" && IsFramework(type) =>
            new[] { Int128, BigInteger }.FirstOrDefault(wide => wide.Code == type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)),
        _ => null,
    };

    /// <summary>A type of the same name from anywhere else may do anything.</summary>
    public static bool IsFramework(ITypeSymbol type) =>
        type is { Locations: [{ IsInMetadata: true }], ContainingAssembly.Name: var assembly }
        && (assembly is "mscorlib" or "netstandard" or "Microsoft.Bcl.Numerics" || assembly.StartsWith("System.", StringComparison.Ordinal));

    public static IReadOnlyList<NumberType> FixedWidth(Target target) => target.HasInt128 ? [Int64, UInt64, Int128] : [Int64, UInt64];

    public static IReadOnlyList<NumberType> Integers(Target target) => [.. FixedWidth(target), BigInteger];

    public static IReadOnlyList<NumberType> All(Target target) => [.. Integers(target), Double];

    public static IReadOnlyList<NumberType> Modular { get; } = [Int64, UInt64, BigInteger];

    public static IReadOnlyList<NumberType> InSpans(Target target) => target.HasSpan ? [Int64, Double] : [];

    private static NumberType BuiltIn(string keyword, IntegerRange? range) => new(keyword, keyword, range);
}
