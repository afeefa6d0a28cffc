using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;
using static Microsoft.CodeAnalysis.Operations.BinaryOperatorKind;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>Reads unary and binary operators.</summary>
internal sealed class OperatorReader(TermReader reader)
{
    private readonly NodeList nodes = reader.Nodes;

    /// <summary>Whether an operator is C#'s own or the framework's, so that it does nothing but compute.</summary>
    public static bool IsBuiltIn(IMethodSymbol? method) => method is null
        || NumberType.Of(method.ContainingType) is not null
        || method.ContainingType.SpecialType
            is SpecialType.System_Decimal or SpecialType.System_String or SpecialType.System_Object;

    /// <summary>Whether the user wrote 'unchecked' around this, and so means it to wrap.</summary>
    public static bool IsMeantToWrap(IOperation operation) =>
        operation.Syntax.Ancestors()
            .FirstOrDefault(outer => outer is CheckedExpressionSyntax or CheckedStatementSyntax)?.Kind()
            is SyntaxKind.UncheckedExpression or SyntaxKind.UncheckedStatement;

    /// <summary>Null for an operator that is not read.</summary>
    public static Operator? OperatorOf(BinaryOperatorKind kind) => kind switch
    {
        Add => Operator.Add,
        Subtract => Operator.Subtract,
        Multiply => Operator.Multiply,
        Divide => Operator.Divide,
        Remainder => Operator.Remainder,
        LeftShift => Operator.ShiftLeft,
        RightShift => Operator.ShiftRight,
        And => Operator.And,
        Or => Operator.Or,
        ExclusiveOr => Operator.ExclusiveOr,
        BinaryOperatorKind.Equals => Operator.Equal,
        NotEquals => Operator.NotEqual,
        LessThan => Operator.Less,
        LessThanOrEqual => Operator.LessOrEqual,
        GreaterThan => Operator.Greater,
        GreaterThanOrEqual => Operator.GreaterOrEqual,
        _ => kind.ToString() == "UnsignedRightShift" ? Operator.UnsignedShiftRight : null,
    };

    public NodeId Read(IUnaryOperation unary)
    {
        NodeId operand = reader.Read(unary.Operand);
        nodes.Source = unary.Syntax;
        RequireBuiltIn(unary.OperatorMethod);
        Node node = nodes[operand];
        var negation = node.IsFloating ? new Expression(Operator.Negate) : InContext(Operator.Negate, unary.IsChecked);
        return unary.OperatorKind switch
        {
            UnaryOperatorKind.Plus => operand,
            UnaryOperatorKind.Not when node.IsCondition => nodes.Not(operand),
            UnaryOperatorKind.Not => nodes.Value(unary.Type!, new(Operator.Not), Obstacle.Operator, operand),
            UnaryOperatorKind.Minus => Arithmetic(NodeKind.Negate, unary, unary.Type!, negation, operand),
            UnaryOperatorKind.BitwiseNegation => nodes.Value(unary.Type!, new(Operator.Complement), Obstacle.Operator, operand),
            _ => throw new ObstacleException(Obstacle.Operator),
        };
    }

    public NodeId Read(IBinaryOperation binary)
    {
        NodeId left = reader.Read(binary.LeftOperand);
        NodeId needsRight = binary.OperatorKind switch
        {
            ConditionalAnd when nodes[left].IsCondition => left,
            ConditionalOr when nodes[left].IsCondition => nodes.Not(left),
            _ => nodes.True,
        };
        NodeId right = nodes.Where(needsRight, () => reader.Read(binary.RightOperand));
        nodes.Source = binary.Syntax;
        RequireBuiltIn(binary.OperatorMethod);
        return Apply(binary, binary.OperatorKind, binary.IsChecked, left, right);
    }

    /// <summary>The value that is to be assigned.</summary>
    public NodeId Read(ICompoundAssignmentOperation assignment)
    {
        NodeId left = reader.Read(assignment.Target), right = reader.Read(assignment.Value);
        nodes.Source = assignment.Syntax;
        RequireBuiltIn(assignment.OperatorMethod);
        return assignment is { InConversion.IsIdentity: true, OutConversion.IsIdentity: true }
            ? Apply(assignment, assignment.OperatorKind, assignment.IsChecked, left, right)
            : throw new ObstacleException(Obstacle.Narrowing(assignment.Type!.ToDisplayString()));
    }

    /// <summary>The value after ++ or --.</summary>
    public NodeId Read(IIncrementOrDecrementOperation step, NodeId before)
    {
        nodes.Source = step.Syntax;
        BinaryOperatorKind kind = step.Kind == OperationKind.Increment ? Add : Subtract;
        return nodes[before].Type is { IsNarrowerThanInt: false }
            ? Apply(step, kind, step.IsChecked, before, reader.Constants.Whole(step.Type!, 1))
            : throw new ObstacleException(Obstacle.Operator);
    }

    /// <summary>Compares two numbers.</summary>
    public NodeId Compare(BinaryOperatorKind kind, NodeId a, NodeId b)
    {
        NodeId Less(NodeId x, NodeId y) => nodes.Add(NodeKind.Less, nodes.Boolean, new(Operator.Less), x, y);
        NodeId Equal() => nodes.Add(NodeKind.Equal, nodes.Boolean, new(Operator.Equal), a, b);

        // With NaN, neither of a <= b and b < a holds.
        NodeId AtMost(NodeId x, NodeId y) => nodes[x].IsFloating
            ? nodes.Add(NodeKind.LessOrEqual, nodes.Boolean, new(Operator.LessOrEqual), x, y)
            : nodes.Not(Less(y, x));
        return kind switch
        {
            LessThan => Less(a, b),
            GreaterThan => Less(b, a),
            LessThanOrEqual => AtMost(a, b),
            GreaterThanOrEqual => AtMost(b, a),
            BinaryOperatorKind.Equals => Equal(),
            _ => nodes.Not(Equal()),
        };
    }

    private static void RequireBuiltIn(IMethodSymbol? method)
    {
        if (!IsBuiltIn(method))
        {
            throw new ObstacleException(Obstacle.OwnOperator(method!.ContainingType.Name));
        }
    }

    private static NodeKind? KindOf(BinaryOperatorKind kind, bool isFloating) => kind switch
    {
        Add => NodeKind.Add,
        Subtract => NodeKind.Subtract,
        Multiply => NodeKind.Multiply,
        Divide => isFloating ? NodeKind.Divide : NodeKind.Quotient,
        Remainder when !isFloating => NodeKind.Remainder,
        LeftShift => NodeKind.ShiftLeft,
        RightShift => NodeKind.ShiftRight,
        And => NodeKind.Mask,
        _ => null,
    };

    private NodeId Apply(IOperation operation, BinaryOperatorKind kind, bool isChecked, NodeId left, NodeId right)
    {
        ITypeSymbol type = operation.Type!;
        if (nodes[left].IsCondition && nodes[right].IsCondition)
        {
            return Logic(kind, left, right);
        }

        // Joining strings would call ToString, and dynamic can call anything.
        if (OperatorOf(kind) is not { } symbol || !type.IsValueType)
        {
            throw new ObstacleException(Obstacle.Operator);
        }

        bool areNumbers = nodes[left].Type is not null && nodes[right].Type is not null;
        if (type.SpecialType == SpecialType.System_Boolean)
        {
            Obstacle.ComparesBoxes.ThrowUnless(!MayBeNewBox(left) || !MayBeNewBox(right));
            return areNumbers ? Compare(kind, left, right) : nodes.Value(type, new(symbol), Obstacle.Operator, left, right);
        }

        Expression expression = ExpressionOf(symbol, isChecked, NumberType.Of(type), nodes[right]);
        if (!areNumbers || KindOf(kind, nodes[left].IsFloating) is not { } nodeKind)
        {
            return nodes.Value(type, expression, Obstacle.Operator, left, right);
        }

        return nodeKind is NodeKind.Quotient or NodeKind.Remainder or NodeKind.ShiftRight
            ? nodes.Add(nodeKind, type, expression, left, right)
            : Arithmetic(nodeKind, operation, type, expression, left, right);
    }

    // Each boxing makes an object of its own, but equal nodes are evaluated once.
    private bool MayBeNewBox(NodeId id) =>
        Slices.Backward([id], part => nodes.TypeOf(part).IsReferenceType ? nodes[part].Operands : [])
        .Any(part => nodes[part] is { Expression.Operator: Operator.Cast or Operator.As, Operands: [var boxed] }
            && nodes.TypeOf(part).IsReferenceType && !nodes.TypeOf(boxed).IsReferenceType);

    private static Expression InContext(Operator symbol, bool isChecked) =>
        new(symbol) { IsChecked = isChecked, Effect = isChecked ? EffectKind.MayThrow : EffectKind.None };

    private static Expression ExpressionOf(Operator symbol, bool isChecked, NumberType? type, Node right)
    {
        bool canOverflow = symbol is Operator.Add or Operator.Subtract or Operator.Multiply && type is not { Range: null };
        bool canFailToDivide = symbol is Operator.Divide or Operator.Remainder
            && type is not { IsFloating: true }
            && right.Number is not { Numerator.Sign: > 0 };
        bool canOutgrowMemory = symbol is Operator.ShiftLeft or Operator.ShiftRight && type == NumberType.BigInteger;
        Expression expression = canOverflow ? InContext(symbol, isChecked) : new(symbol);
        return type is null || canFailToDivide || canOutgrowMemory
            ? expression with { Effect = EffectKind.MayThrow }
            : expression;
    }

    private NodeId Arithmetic(
        NodeKind kind, IOperation operation, ITypeSymbol type, Expression expression, params NodeId[] operands) =>
        NumberType.Of(type) switch
        {
            null => nodes.Value(type, expression, Obstacle.Operator, operands),
            { Range: not null } when kind != NodeKind.Mask && IsMeantToWrap(operation) =>
                nodes.Value(type, expression, Obstacle.Unchecked, operands),
            _ => nodes.Add(kind, type, expression, operands),
        };

    private NodeId Logic(BinaryOperatorKind kind, NodeId left, NodeId right) => kind switch
    {
        ConditionalAnd or And => nodes.And(left, right),
        ConditionalOr or Or => nodes.Or(left, right),
        BinaryOperatorKind.Equals => nodes.Choose(left, right, nodes.Not(right)),
        _ => nodes.Choose(left, nodes.Not(right), right),
    };
}
