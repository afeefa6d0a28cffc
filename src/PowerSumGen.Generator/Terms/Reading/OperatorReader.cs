using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Output;
using static Microsoft.CodeAnalysis.Operations.BinaryOperatorKind;

namespace PowerSumGen.Generator.Terms;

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

    public static string InContext(string format, bool isChecked) => $"{(isChecked ? "checked" : "unchecked")}({format})";

    /// <summary>Null for an operator that is not read.</summary>
    public static string? SymbolOf(BinaryOperatorKind kind) => kind switch
    {
        Add => "+",
        Subtract => "-",
        Multiply => "*",
        Divide => "/",
        Remainder => "%",
        LeftShift => "<<",
        RightShift => ">>",
        And => "&",
        Or => "|",
        ExclusiveOr => "^",
        BinaryOperatorKind.Equals => "==",
        NotEquals => "!=",
        LessThan => "<",
        LessThanOrEqual => "<=",
        GreaterThan => ">",
        GreaterThanOrEqual => ">=",
        _ => kind.ToString() == "UnsignedRightShift" ? ">>>" : null,
    };

    public NodeId Read(IUnaryOperation unary)
    {
        NodeId operand = reader.Read(unary.Operand);
        nodes.Source = unary.Syntax;
        RequireBuiltIn(unary.OperatorMethod);
        Node node = nodes[operand];
        var negation = new Spelling(
            node.IsFloating ? "-{0}" : InContext("-{0}", unary.IsChecked), unary.IsChecked && !node.IsFloating);
        return unary.OperatorKind switch
        {
            UnaryOperatorKind.Plus => operand,
            UnaryOperatorKind.Not when node.IsCondition => nodes.Not(operand),
            UnaryOperatorKind.Not => nodes.Value(unary.Type!, new("!{0}"), Obstacle.Operator, operand),
            UnaryOperatorKind.Minus => Arithmetic(NodeKind.Negate, unary, unary.Type!, negation, operand),
            UnaryOperatorKind.BitwiseNegation => nodes.Value(unary.Type!, new("~{0}"), Obstacle.Operator, operand),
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
    public NodeId Compare(BinaryOperatorKind kind, NodeId left, NodeId right)
    {
        NodeId a = reader.Conversions.Wrapped(left), b = reader.Conversions.Wrapped(right);
        NodeId Less(NodeId x, NodeId y) => nodes.Add(NodeKind.Less, nodes.Boolean, new("{0} < {1}"), x, y);
        NodeId Equal() => nodes.Add(NodeKind.Equal, nodes.Boolean, new("{0} == {1}"), a, b);

        // With NaN, neither of a <= b and b < a holds.
        NodeId AtMost(NodeId x, NodeId y) => nodes[x].IsFloating
            ? nodes.Add(NodeKind.LessOrEqual, nodes.Boolean, new("{0} <= {1}"), x, y)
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
        if (SymbolOf(kind) is not { } symbol || !type.IsValueType)
        {
            throw new ObstacleException(Obstacle.Operator);
        }

        bool areNumbers = nodes[left].Type is not null && nodes[right].Type is not null;
        string format = $"{{0}} {symbol} {{1}}";
        if (type.SpecialType == SpecialType.System_Boolean)
        {
            return areNumbers ? Compare(kind, left, right) : nodes.Value(type, new(format), Obstacle.Operator, left, right);
        }

        Spelling spelling = Spell(format, kind, isChecked, NumberType.Of(type), nodes[right]);
        if (!areNumbers || KindOf(kind, nodes[left].IsFloating) is not { } nodeKind)
        {
            return nodes.Value(type, spelling, Obstacle.Operator, left, right);
        }

        return nodeKind is NodeKind.Quotient or NodeKind.Remainder or NodeKind.ShiftRight
            ? nodes.Add(nodeKind, type, spelling, reader.Conversions.Wrapped(left), reader.Conversions.Wrapped(right))
            : Arithmetic(nodeKind, operation, type, spelling, left, right);
    }

    private static Spelling Spell(string format, BinaryOperatorKind kind, bool isChecked, NumberType? type, Node right)
    {
        bool canOverflow = kind is Add or Subtract or Multiply && type is not { Range: null };
        bool canFailToDivide = kind is Divide or Remainder
            && type is not { IsFloating: true }
            && right.Number is not { Numerator.Sign: > 0 };
        return new(
            canOverflow ? InContext(format, isChecked) : format,
            type is null || canFailToDivide || (canOverflow && isChecked));
    }

    private NodeId Arithmetic(
        NodeKind kind, IOperation operation, ITypeSymbol type, Spelling spelling, params NodeId[] operands) =>
        NumberType.Of(type) switch
        {
            null => nodes.Value(type, spelling, Obstacle.Operator, operands),
            { Range: not null } when kind != NodeKind.Mask && IsMeantToWrap(operation) =>
                nodes.Value(type, spelling, Obstacle.Unchecked, operands),
            _ => nodes.Add(kind, type, spelling, operands),
        };

    private NodeId Logic(BinaryOperatorKind kind, NodeId left, NodeId right) => kind switch
    {
        ConditionalAnd or And => nodes.And(left, right),
        ConditionalOr or Or => nodes.Or(left, right),
        BinaryOperatorKind.Equals => nodes.Choose(left, right, nodes.Not(right)),
        _ => nodes.Choose(left, nodes.Not(right), right),
    };
}
