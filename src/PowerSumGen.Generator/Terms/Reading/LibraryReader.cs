using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>Reads calls of System.Math, of the like methods of the number types, and of the ThrowIf helpers.</summary>
internal sealed class LibraryReader(TermReader reader)
{
    private const string ThrowIf = "ThrowIf";

    private readonly NodeList nodes = reader.Nodes;

    public static bool IsHasFlag(IMethodSymbol method) =>
        method is { Name: nameof(Enum.HasFlag), ContainingType.SpecialType: SpecialType.System_Enum };

    public static bool Knows(IMethodSymbol method)
    {
        INamedTypeSymbol owner = method.ContainingType;
        if (!method.IsStatic || method.Parameters.Any(parameter => parameter.RefKind != RefKind.None))
        {
            return false;
        }

        return NumberType.Of(owner) is not null
            ? method.Parameters.All(parameter => NumberType.Of(parameter.Type) is not null)
            : NumberType.IsFramework(owner) && owner.ToDisplayString() switch
            {
                "System.Math" or "System.MathF" => true,
                "System.ArgumentException" or "System.ArgumentNullException" or "System.ArgumentOutOfRangeException" =>
                    method.Name.StartsWith(ThrowIf, StringComparison.Ordinal),
                _ => false,
            };
    }

    /// <summary>Null for a ThrowIf helper.</summary>
    public NodeId? Read(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        NodeId[] x = reader.Expressions.ReadArguments(call, argument => reader.Read(argument.Value));
        bool hasIndex = x.Any(argument => nodes[argument].HasIndex);
        bool hasValues = x.Any(argument => nodes[argument].HasValues);
        if (method.ReturnsVoid && hasIndex)
        {
            nodes.ThrowIf(GuardCondition(method, x));
            return null;
        }

        ITypeSymbol type = method.ReturnType;
        bool isOfNumbers = NumberType.Of(type) is not null && x.All(argument => nodes[argument].Type is not null);
        bool isOrdering = isOfNumbers && (hasIndex || !hasValues);
        return (method.Name, x) switch
        {
            // BigInteger.Pow is left to the loop, as nothing bounds the size of its result.
            ("Pow", [_, _]) when isOfNumbers =>
                nodes.Add(NodeKind.Power, type, CallOf(method), canRun: NumberType.Of(type)!.IsFloating, x),
            ("Sqrt", [_]) when isOfNumbers && hasIndex => nodes.Add(NodeKind.SquareRoot, type, CallOf(method), x),
            ("Cbrt", [_]) when isOfNumbers && hasIndex => nodes.Add(NodeKind.CubeRoot, type, CallOf(method), x),
            ("Exp", [_]) when isOfNumbers && hasIndex => nodes.Add(NodeKind.Exponential, type, CallOf(method), x),
            ("Min", [var a, var b]) when isOrdering => Extreme(a, b, isMin: true),
            ("Max", [var a, var b]) when isOrdering => Extreme(a, b, isMin: false),
            ("Abs", [var a]) when isOrdering => nodes.Choose(Order(a, reader.Constants.Whole(type, 0)), Negated(a, method), a),
            ("Clamp", [var a, var low, var high]) when isOrdering => Clamp(a, low, high),
            _ => nodes.Value(type, CallOf(method), Obstacle.NotPolynomial($"{method.ContainingType.Name}.{method.Name}"), x),
        };
    }

    /// <summary>It is written with operators, as the call itself would box on some runtimes.</summary>
    public NodeId ReadHasFlag(IInvocationOperation call)
    {
        if (call.Instance?.Type is not { TypeKind: TypeKind.Enum } type
            || call.Arguments is not [{ Value: IConversionOperation { Operand: var flag } }]
            || !SymbolEqualityComparer.Default.Equals(flag.Type, type))
        {
            throw new ObstacleException(Obstacle.Expression);
        }

        NodeId all = reader.Read(call.Instance), wanted = reader.Read(flag);
        nodes.Source = call.Syntax;
        NodeId common = nodes.Value(type, new(Operator.And), Obstacle.Operator, all, wanted);
        return nodes.Value(nodes.Boolean, new(Operator.Equal), Obstacle.Operator, common, wanted);
    }

    private Expression CallOf(IMethodSymbol method)
    {
        SymbolNames names = reader.Site.Names;
        names.Note(method);
        string typeArguments = method.IsGenericMethod ? $"<{string.Join(", ", method.TypeArguments.Select(names.Of))}>" : "";
        bool cannotFail = method.Name is "Min" or "Max"
            || (NumberType.Of(method.ReturnType) is { IsFloating: true } && method.Name is not ("Round" or "Clamp"));
        string code = $"{names.Of(method.ContainingType)}.{method.Name}{typeArguments}";
        return new(Operator.Call, code, $"{method.ContainingType.Name}.{method.Name}")
        {
            Effect = cannotFail ? EffectKind.None : EffectKind.MayThrow,
        };
    }

    private NodeId Order(NodeId a, NodeId b) => nodes.Add(NodeKind.Order, nodes.Boolean, new(Operator.Less), a, b);

    // It is used only where the number is negative, and there the call gives it, in the right type.
    private NodeId Negated(NodeId number, IMethodSymbol abs) => nodes.Add(NodeKind.Negate, abs.ReturnType, CallOf(abs), number);

    // Min and Max pass NaN on. No comparison with it holds, so the operand that may be NaN is the one chosen otherwise.
    private NodeId Extreme(NodeId a, NodeId b, bool isMin)
    {
        bool MayBeNaN(NodeId number) => nodes[number] is { IsFloating: true, HasValues: true };
        if (MayBeNaN(a) && MayBeNaN(b))
        {
            throw new ObstacleException(Obstacle.FloatingCondition);
        }

        var (number, other) = MayBeNaN(a) ? (b, a) : (a, b);
        return nodes.Choose(isMin ? Order(number, other) : Order(other, number), number, other);
    }

    // Runtimes disagree on what a bound of NaN does, so for one of those the term itself is asked.
    private NodeId Clamp(NodeId number, NodeId low, NodeId high)
    {
        if (nodes[low].IsFloating && (nodes[low].HasValues || nodes[high].HasValues))
        {
            throw new ObstacleException(Obstacle.FloatingCondition);
        }

        nodes.ThrowIf(reader.Operators.Compare(BinaryOperatorKind.LessThan, high, low));
        return nodes.Choose(Order(number, low), low, nodes.Choose(Order(high, number), high, number));
    }

    private NodeId GuardCondition(IMethodSymbol method, NodeId[] x)
    {
        BinaryOperatorKind? relation = method.Name.Substring(ThrowIf.Length) switch
        {
            "Zero" or "Equal" => BinaryOperatorKind.Equals,
            "NotEqual" => BinaryOperatorKind.NotEquals,
            "Negative" or "LessThan" => BinaryOperatorKind.LessThan,
            "NegativeOrZero" or "LessThanOrEqual" => BinaryOperatorKind.LessThanOrEqual,
            "GreaterThan" => BinaryOperatorKind.GreaterThan,
            "GreaterThanOrEqual" => BinaryOperatorKind.GreaterThanOrEqual,
            _ => null,
        };

        // On NaN and -0 the helpers differ from the operators, but the index and a constant are neither.
        bool HasPlainOrder(NodeId id) =>
            nodes[id] is { Type.IsFloating: false } or { Kind: NodeKind.Index or NodeKind.Constant or NodeKind.Folded };
        NodeId[] operands = [.. x.Take(x.Length - 1)];
        if (relation is not { } kind || !operands.All(HasPlainOrder))
        {
            throw new ObstacleException(Obstacle.NotPolynomial(method.Name));
        }

        NodeId bound = operands.Length == 2 ? x[1] : reader.Constants.Whole(nodes.TypeOf(x[0]), 0);
        return reader.Operators.Compare(kind, x[0], bound);
    }
}
