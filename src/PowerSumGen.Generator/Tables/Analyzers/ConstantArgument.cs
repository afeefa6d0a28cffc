using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PowerSumGen.Generator.Tables;

/// <summary>An integer argument whose value is known at compile time.</summary>
internal sealed record ConstantArgument(BigInteger Value, Location Location)
{
    public static ConstantArgument? Of(IInvocationOperation call, string parameter) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == parameter)?.Value is { } operation && ValueOf(operation) is { } value
            ? new ConstantArgument(value, operation.Syntax.GetLocation())
            : null;

    private static BigInteger? ValueOf(IOperation operation) => operation switch
    {
        { ConstantValue.Value: ulong value } => value,
        { ConstantValue.Value: IConvertible value and (sbyte or byte or short or ushort or char or int or uint or long) } => value.ToInt64(null),

        // C# has no constants of these two types, but their conversions from the others keep the value.
        IConversionOperation { OperatorMethod: { ContainingType: var owner } method } conversion
            when IsWideInteger(owner) && IsWideInteger(method.ReturnType) => ValueOf(conversion.Operand),
        IObjectCreationOperation { Type: { } type, Arguments: [var only] } when IsWideInteger(type) => ValueOf(only.Value),
        _ => null,
    };

    private static bool IsWideInteger(ITypeSymbol type) => type.ToDisplayString() is "System.Int128" or "System.Numerics.BigInteger";
}
