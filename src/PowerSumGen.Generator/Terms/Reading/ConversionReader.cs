using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>Reads casts, written or implied.</summary>
internal sealed class ConversionReader(TermReader reader)
{
    private readonly NodeList nodes = reader.Nodes;

    public NodeId Read(IConversionOperation cast)
    {
        NodeId operand = reader.Read(cast.Operand);
        nodes.Source = cast.Syntax;
        if (!OperatorReader.IsBuiltIn(cast.OperatorMethod) || cast.Operand.Type?.TypeKind == TypeKind.Dynamic)
        {
            throw new ObstacleException(Obstacle.OwnOperator(cast.OperatorMethod?.ContainingType.Name ?? "dynamic"));
        }

        if (nodes[operand].Type is not null && NumberType.Of(cast.Type) is not null)
        {
            return Convert(cast, operand, cast.IsChecked);
        }

        bool cannotFail = cast.Conversion.IsImplicit || (cast.Operand.Type?.TypeKind == TypeKind.Enum && !cast.IsChecked);
        return cast.IsTryCast
            ? nodes.Value(cast.Type!, Naming(Operator.As, cast.Type!), Obstacle.Expression, operand)
            : Cast(operand, cast.Type!, mayThrow: !cannotFail, cast.IsChecked);
    }

    /// <summary>Such as new BigInteger(k).</summary>
    public NodeId ReadCreation(IOperation creation, IOperation argument) =>
        NumberType.Of(creation.Type) is not null && NumberType.Of(argument.Type) is not null
            ? Convert(creation, reader.Read(argument), isChecked: false)
            : throw new ObstacleException(Obstacle.Expression);

    /// <summary>An operator that is followed by a type, such as 'is'.</summary>
    public Expression Naming(Operator kind, ITypeSymbol type)
    {
        type = type.IsValueType ? type : type.WithNullableAnnotation(NullableAnnotation.None);
        return new(kind, reader.Site.Names.Of(type), type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat));
    }

    /// <summary>A cast that only C# can evaluate.</summary>
    public NodeId Cast(NodeId operand, ITypeSymbol type, bool mayThrow, bool isChecked = false)
    {
        ITypeSymbol from = nodes.TypeOf(operand);
        if (from.Is(type))
        {
            return operand;
        }

        // A pattern can take a type parameter to a type that a cast cannot.
        if (!reader.Site.Compilation.ClassifyCommonConversion(from, type).Exists)
        {
            operand = Cast(operand, reader.Site.Compilation.ObjectType, mayThrow: false);
        }

        bool canOverflow = NumberType.Of(type) is { Range: not null }
            || type.TypeKind == TypeKind.Enum
            || (type.IsValueType && mayThrow);
        Expression cast = Naming(Operator.Cast, type) with
        {
            Effect = mayThrow ? EffectKind.MayThrow : EffectKind.None,
            IsChecked = canOverflow ? isChecked : null,
        };
        return nodes.Value(type, cast, Obstacle.OfType(cast.Label!), operand);
    }

    private NodeId Convert(IOperation cast, NodeId operand, bool isChecked)
    {
        nodes.Source = cast.Syntax;
        Node source = nodes[operand];
        NumberType from = source.Type!, to = NumberType.Of(cast.Type)!;
        if (from == to)
        {
            return operand;
        }

        var expression = new Expression(Operator.Cast, to.Code, to.Name);
        if (to.IsFloating || PlainSteps.LosesNoValue(from, to))
        {
            return nodes.Add(NodeKind.Convert, cast.Type!, expression, operand);
        }

        bool canThrow = isChecked || from == NumberType.BigInteger || to == NumberType.BigInteger;
        expression = expression with { IsChecked = isChecked, Effect = canThrow ? EffectKind.MayThrow : EffectKind.None };
        bool dropsBitsOfValue = source is { HasIndex: false, HasValues: true } && !canThrow && to.Bits < from.Bits;
        return to.IsNarrowerThanInt || dropsBitsOfValue
            ? nodes.Value(cast.Type!, expression, Obstacle.Narrowing(to.Name), operand)
            : OperatorReader.IsMeantToWrap(cast) ? nodes.Value(cast.Type!, expression, Obstacle.Unchecked, operand)
            : nodes.Add(NodeKind.Convert, cast.Type!, expression, operand);
    }
}
