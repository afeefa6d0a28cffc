using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Reads the constants of a term, exactly.</summary>
internal static class ConstantReader
{
    /// <summary>Null for what has to be read as an expression.</summary>
    public static Fraction? ValueOf(IOperation operation, StepList steps) => operation switch
    {
        { ConstantValue.Value: bool holds } => holds ? 1 : 0,
        { ConstantValue.Value: ulong whole } => (BigInteger)whole,
        { ConstantValue.Value: IConvertible whole and (sbyte or byte or short or ushort or char or int or uint or long) } => (BigInteger)whole.ToInt64(null),
        { ConstantValue.Value: IConvertible real and (float or double) } when !WasRoundedByFolding(operation) => real.ToDouble(null) is var value && value - value == 0
            ? Fraction.Exactly(value)
            : throw steps.Refuse(operation.Syntax, Reasons.NotFinite),

        // C# has no constants of these types.
        IPropertyReferenceOperation { Instance: null, Property: var property } when NumberType.Of(property.ContainingType) is { IsFloating: false } type => property.Name switch
        {
            "Zero" => 0,
            "One" => 1,
            "MinusOne" or "NegativeOne" => -1,
            "MinValue" when type == NumberType.Int128 => type.Range!.Value.Min,
            "MaxValue" when type == NumberType.Int128 => type.Range!.Value.Max,
            _ => (Fraction?)null,
        },
        _ => null,
    };

    // No step of a term is rounded, so k * (1.0 / 3) must equal k / 3.0, though the compiler folds only the first.
    private static bool WasRoundedByFolding(IOperation constant) => constant switch
    {
        IBinaryOperation binary => binary.OperatorKind != BinaryOperatorKind.Remainder,
        IConversionOperation cast => NumberType.Of(cast.Operand.Type) is { } from && (!from.IsFloating || cast.Type?.SpecialType == SpecialType.System_Double),
        _ => constant is IUnaryOperation or IConditionalOperation,
    };
}
