using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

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
            ? nodes.Value(cast.Type!, new($"{{0}} as {reader.Site.Names.Of(cast.Type!)}"), Obstacle.Expression, operand)
            : Cast(operand, cast.Type!, hasEffects: !cannotFail, cast.IsChecked);
    }

    /// <summary>Such as new BigInteger(k).</summary>
    public NodeId ReadCreation(IOperation creation, IOperation argument) =>
        NumberType.Of(creation.Type) is not null && NumberType.Of(argument.Type) is not null
            ? Convert(creation, reader.Read(argument), isChecked: false)
            : throw new ObstacleException(Obstacle.Expression);

    /// <summary>A cast that only C# can evaluate.</summary>
    public NodeId Cast(NodeId operand, ITypeSymbol type, bool hasEffects, bool isChecked = false)
    {
        if (SymbolEqualityComparer.Default.Equals(nodes.TypeOf(operand), type))
        {
            return operand;
        }

        string format = $"({reader.Site.Names.Of(type)}){{0}}";
        bool canOverflow = NumberType.Of(type) is { Range: not null }
            || type.TypeKind == TypeKind.Enum
            || (type.IsValueType && hasEffects);
        var obstacle = Obstacle.OfType(type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat));
        return nodes.Value(
            type, new(canOverflow ? OperatorReader.InContext(format, isChecked) : format, hasEffects), obstacle, operand);
    }

    /// <summary>
    /// A number as its type holds it. Sums and products of unsigned numbers wrap only here, which comes to the same.
    /// </summary>
    public NodeId Wrapped(NodeId number) =>
        nodes[number].Type is { IsUnsigned: true, IsNarrowerThanInt: false }
        && nodes[number].Kind is not (NodeKind.Constant or NodeKind.Index or NodeKind.Value or NodeKind.Wrap)
            ? nodes.Add(NodeKind.Wrap, nodes.TypeOf(number), new("{0}"), number)
            : number;

    private NodeId Convert(IOperation cast, NodeId operand, bool isChecked)
    {
        nodes.Source = cast.Syntax;
        Node source = nodes[operand];
        NumberType from = source.Type!, to = NumberType.Of(cast.Type)!;
        if (from == to)
        {
            return operand;
        }

        string format = $"({to.Code}){{0}}";
        if (to.IsFloating || to.Holds(from))
        {
            return nodes.Add(NodeKind.Convert, cast.Type!, new(format), Wrapped(operand));
        }

        bool canThrow = isChecked || from == NumberType.BigInteger || to == NumberType.BigInteger;
        var spelling = new Spelling(OperatorReader.InContext(format, isChecked), canThrow);
        bool dropsBitsOfValue = source is { HasIndex: false, HasValues: true } && !canThrow && to.Bits < from.Bits;
        return to.IsNarrowerThanInt || dropsBitsOfValue
            ? nodes.Value(cast.Type!, spelling, Obstacle.Narrowing(to.Name), operand)
            : OperatorReader.IsMeantToWrap(cast) ? nodes.Value(cast.Type!, spelling, Obstacle.Unchecked, operand)
            : nodes.Add(NodeKind.Convert, cast.Type!, spelling, operand);
    }
}
