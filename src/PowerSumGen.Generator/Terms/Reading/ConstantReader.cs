using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>Reads the constants of a term, exactly.</summary>
internal sealed class ConstantReader(TermReader reader)
{
    private readonly NodeList nodes = reader.Nodes;

    /// <summary>Null for what has to be read as an expression.</summary>
    public NodeId? Read(IOperation operation) => operation switch
    {
        { Type: null } => null,
        { ConstantValue: { HasValue: true, Value: float or double } } => ReadReal(operation),
        { ConstantValue: { HasValue: true, Value: var value } } => Of(operation.Type, value),
        IDefaultValueOperation => Default(operation.Type),
        IConversionOperation { Operand.ConstantValue: { HasValue: true, Value: null }, OperatorMethod: null } =>
            Default(operation.Type),

        // C# has no constants of these types.
        IPropertyReferenceOperation { Instance: null, Property: var property }
            when NumberType.Of(property.ContainingType) is { IsFloating: false } type
                && ValueOf(property.Name, type) is { } value =>
            nodes.Literal(NodeKind.Constant, operation.Type, new(Operator.Literal, $"{type.Code}.{property.Name}"), value),
        _ => null,
    };

    public NodeId Default(ITypeSymbol type) =>
        NumberType.Of(type) is not null ? Whole(type, 0)
        : type.SpecialType == SpecialType.System_Boolean ? nodes.False
        : nodes.Literal(NodeKind.Value, type, new(Operator.Literal, $"default({reader.Site.Names.Of(type)})", "default"));

    public NodeId Whole(ITypeSymbol type, BigInteger value) =>
        nodes.Literal(NodeKind.Constant, type, Literal(CodeOf(NumberType.Of(type)!, value)), value);

    /// <summary>A constant as C# writes it.</summary>
    public string CodeOf(ITypeSymbol? type, object? value) => value switch
    {
        null => "null",
        bool holds => holds ? "true" : "false",
        string text => Literals.Text(text),
        char letter => Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatLiteral(letter, quote: true),
        decimal money => money.ToString(CultureInfo.InvariantCulture) + "m",
        float real => float.IsNaN(real) ? "float.NaN" : real == 0 && 1 / real > 0 ? "0f" : Literals.Single(real),
        double real => double.IsNaN(real) ? "double.NaN" : Literals.WithPoint(real),
        _ when type?.TypeKind == TypeKind.Enum => EnumCode(type, value),
        _ => CodeOf(NumberType.Of(type)!, IntegerOf(value)),
    };

    private static string CodeOf(NumberType type, BigInteger value) => type.Name switch
    {
        "int" => Literals.Integer(value),
        "long" => Literals.Integer(value) + "L",
        "uint" => Literals.Integer(value) + "u",
        "ulong" => Literals.Integer(value) + "UL",
        _ => $"({type.Code})({Literals.Integer(value)})",
    };

    private static Expression Literal(string code, string? label = null) =>
        new(code[0] is '-' or '(' ? Operator.PrefixedLiteral : Operator.Literal, code, label);

    private static BigInteger IntegerOf(object value) =>
        value is ulong large ? large : (BigInteger)Convert.ToInt64(value, null);

    private static BigInteger? ValueOf(string property, NumberType type) => property switch
    {
        "Zero" => 0,
        "One" => 1,
        "MinusOne" or "NegativeOne" => -1,
        "MinValue" when type == NumberType.Int128 => type.Range!.Value.Min,
        "MaxValue" when type == NumberType.Int128 => type.Range!.Value.Max,
        _ => (BigInteger?)null,
    };

    private static bool MayHaveRounded(IOperation constant) => constant switch
    {
        IBinaryOperation binary => binary.OperatorKind != BinaryOperatorKind.Remainder,
        IConversionOperation cast => NumberType.Of(cast.Operand.Type) is { } from
            && (!from.IsFloating || cast.Type?.SpecialType == SpecialType.System_Double),
        _ => constant is IUnaryOperation or IConditionalOperation,
    };

    private NodeId Of(ITypeSymbol type, object? value) =>
        value is bool holds ? (holds ? nodes.True : nodes.False)
        : value is null ? Default(type)
        : NumberType.Of(type) is not null ? Whole(type, IntegerOf(value))
        : nodes.Literal(NodeKind.Value, type, Literal(CodeOf(type, value), LabelOf(type, value)));

    // A floating result leaves out rounding, so there k * (1.0 / 3) equals k / 3.0. A comparison needs the rounded
    // constant.
    private NodeId ReadReal(IOperation constant)
    {
        double value = Convert.ToDouble(constant.ConstantValue.Value, null);
        Expression code = Literal(CodeOf(constant.Type, constant.ConstantValue.Value));
        if (IsNotFinite(constant))
        {
            return nodes.Literal(NodeKind.NotFinite, constant.Type!, code);
        }

        bool isPlain = !MayHaveRounded(constant) || constant.Descendants().Any(IsNotFinite);
        return isPlain
            ? nodes.Literal(NodeKind.Constant, constant.Type!, code, Fraction.Exactly(value))
            : nodes.Literal(
                NodeKind.Folded, constant.Type!, code, Fraction.Exactly(value), reader.Expressions.ReadAsWritten(constant));
    }

    private static bool IsNotFinite(IOperation operation) =>
        operation.ConstantValue.Value is IConvertible real and (float or double)
            && real.ToDouble(null) is var value
            && value - value != 0;

    /// <summary>A constant as people write it. Null where that is its code.</summary>
    public static string? LabelOf(ITypeSymbol? type, object? value) =>
        type?.TypeKind == TypeKind.Enum && EnumMember(type, value) is { } member ? $"{type.Name}.{member.Name}" : null;

    private static IFieldSymbol? EnumMember(ITypeSymbol type, object? value) => type.GetMembers().OfType<IFieldSymbol>()
        .FirstOrDefault(field => Equals(field.ConstantValue, value) && field.GetAttributes().IsEmpty);

    private string EnumCode(ITypeSymbol type, object value) => EnumMember(type, value) is { } member
        ? $"{reader.Site.Names.Of(type)}.{Identifiers.Escape(member.Name)}"
        : $"({reader.Site.Names.Of(type)})({Literals.Integer(IntegerOf(value))})";
}
