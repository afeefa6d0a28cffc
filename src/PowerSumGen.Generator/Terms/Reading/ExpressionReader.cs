using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Reads the expressions that it knows, by their symbols, and refuses all others.</summary>
internal sealed class ExpressionReader
{
    // Steps that a cast has made unsigned. Comparing one is an idiom for a range check, which works by wrapping.
    private readonly HashSet<int> madeUnsigned = [];
    private readonly StepList steps;
    private readonly ValueReader values;

    public ExpressionReader(StepList steps, ValueReader values)
    {
        (this.steps, this.values) = (steps, values);
        Patterns = new PatternReader(steps, values, this);
    }

    public PatternReader Patterns { get; }

    public int Read(IOperation operation)
    {
        if (operation is IThrowOperation or IConversionOperation { Operand: IThrowOperation })
        {
            throw steps.Refuse(operation.Syntax, Reasons.Throw);
        }

        steps.Place = operation.Syntax;
        if (ConstantReader.ValueOf(operation, steps) is { } constant)
        {
            return steps.Constant(constant);
        }

        if (NumberType.Of(operation.Type) is null && !IsCondition(operation))
        {
            throw steps.Refuse(operation.Syntax, operation.Type is null ? Reasons.Expression : Reasons.Type(operation.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)));
        }

        return operation switch
        {
            ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation or IPropertyReferenceOperation => values.Read(operation),
            IConversionOperation cast when IsBuiltIn(cast.OperatorMethod) => Convert(cast, cast.Operand),
            IObjectCreationOperation { Arguments: [var only], Initializer: null } => Convert(operation, only.Value),
            IUnaryOperation unary when IsBuiltIn(unary.OperatorMethod) => Unary(unary),
            IBinaryOperation binary when IsBuiltIn(binary.OperatorMethod) => IsCondition(binary) ? Condition(binary) : Arithmetic(binary),
            IConditionalOperation { WhenFalse: { } otherwise } choice => Choose(choice, otherwise),
            ISwitchExpressionOperation choice => Patterns.Switch(choice),
            IIsPatternOperation test => Patterns.Match(test.Pattern, null, Patterns.Subject(test.Value)),
            IInvocationOperation call => Call(call),
            IAssignmentOperation or IIncrementOrDecrementOperation => throw steps.Refuse(operation.Syntax, Reasons.Assignment),
            _ => throw steps.Refuse(operation.Syntax, Reasons.Expression),
        };
    }

    /// <summary>Reads an operand of a comparison.</summary>
    public int Compared(IOperation operand) =>
        Read(operand) is var step && madeUnsigned.Contains(step) ? throw steps.Refuse(operand.Syntax, Reasons.WrappingComparison) : step;

    public int Compare(BinaryOperatorKind kind, int a, int b) => kind switch
    {
        BinaryOperatorKind.LessThan => steps.Less(a, b),
        BinaryOperatorKind.GreaterThan => steps.Less(b, a),
        BinaryOperatorKind.LessThanOrEqual => steps.Not(steps.Less(b, a)),
        BinaryOperatorKind.GreaterThanOrEqual => steps.Not(steps.Less(a, b)),
        BinaryOperatorKind.Equals => steps.Not(steps.Differ(a, b)),
        BinaryOperatorKind.NotEquals or BinaryOperatorKind.ExclusiveOr => steps.Differ(a, b),
        _ => throw steps.Refuse(steps.Place, Reasons.Operator),
    };

    private static bool IsCondition(IOperation operation) => operation.Type?.SpecialType == SpecialType.System_Boolean;

    private static bool IsBuiltIn(IMethodSymbol? method) => method is null || NumberType.Of(method.ContainingType) is not null;

    private int Convert(IOperation cast, IOperation operand)
    {
        int value = Read(operand);
        steps.Place = cast.Syntax;
        if (NumberType.Of(operand.Type) is not { } from || NumberType.Of(cast.Type) is not { IsFloating: false } to)
        {
            return value;
        }

        bool keepsAll = from.Range is { } source && to.Range?.Contains(source) != false;
        if (to.Range?.Max < int.MaxValue && !keepsAll)
        {
            throw steps.Refuse(cast.Syntax, Reasons.Narrowing(to.Name));
        }

        if (to.Range is { Min.IsZero: true } && !keepsAll && from.Range is not { Min.IsZero: true } && !from.IsFloating)
        {
            // A step of its own, so that the signed value can still be compared.
            value = steps.Add(new(Operator.Add, value, steps.False));
            madeUnsigned.Add(value);
        }

        return from.IsFloating ? steps.Guarded(Operator.Whole, value) : value;
    }

    private int Unary(IUnaryOperation unary)
    {
        int operand = Read(unary.Operand);
        steps.Place = unary.Syntax;
        return unary.OperatorKind switch
        {
            UnaryOperatorKind.Plus => operand,
            UnaryOperatorKind.Minus => steps.Minus(steps.False, operand),
            UnaryOperatorKind.Not => steps.Not(operand),
            _ => throw steps.Refuse(unary.Syntax, Reasons.Operator),
        };
    }

    private int Condition(IBinaryOperation binary)
    {
        int left = Compared(binary.LeftOperand);
        int right = binary.OperatorKind switch
        {
            BinaryOperatorKind.ConditionalAnd => steps.Where(left, () => Read(binary.RightOperand)),
            BinaryOperatorKind.ConditionalOr => steps.Where(steps.Not(left), () => Read(binary.RightOperand)),
            _ => Compared(binary.RightOperand),
        };
        steps.Place = binary.Syntax;
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.And => steps.Times(left, right),
            BinaryOperatorKind.ConditionalOr or BinaryOperatorKind.Or => steps.Or(left, right),
            var comparison => Compare(comparison, left, right),
        };
    }

    private int Arithmetic(IBinaryOperation binary)
    {
        int left = Read(binary.LeftOperand), right = Read(binary.RightOperand);
        NumberType type = NumberType.Of(binary.Type)!;
        steps.Place = binary.Syntax;

        // C# reduces a count modulo the width of the type, which for nint may be 32.
        int largestShift = type.IsNative ? 31 : type.Range is { } range ? Integers.Bits(range.Max - range.Min) - 1 : Limits.Bits;
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.Add => steps.Plus(left, right),
            BinaryOperatorKind.Subtract => steps.Minus(left, right),
            BinaryOperatorKind.Multiply => steps.Times(left, right),
            BinaryOperatorKind.Divide => steps.Guarded(type.IsFloating ? Operator.Divide : Operator.Quotient, left, right),
            BinaryOperatorKind.Remainder when !type.IsFloating => steps.Minus(left, steps.Times(right, steps.Guarded(Operator.Quotient, left, right))),
            BinaryOperatorKind.LeftShift => steps.Guarded(Operator.ShiftLeft, left, right, largestShift),
            BinaryOperatorKind.RightShift => steps.Guarded(Operator.ShiftRight, left, right, largestShift),
            BinaryOperatorKind.And => steps.Guarded(Operator.And, left, right),
            _ => throw steps.Refuse(binary.Syntax, Reasons.Operator),
        };
    }

    private int Choose(IConditionalOperation choice, IOperation otherwise)
    {
        int condition = Read(choice.Condition);
        int whenTrue = steps.Where(condition, () => Read(choice.WhenTrue)), whenFalse = steps.Where(steps.Not(condition), () => Read(otherwise));
        steps.Place = choice.Syntax;
        return steps.Choose(condition, whenTrue, whenFalse);
    }

    private int Call(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        INamedTypeSymbol owner = method.ContainingType;
        bool isOfNumbers = NumberType.Of(owner) is not null || (NumberType.IsFramework(owner) && owner.ToDisplayString() is "System.Math" or "System.MathF");
        if (!isOfNumbers || !method.IsStatic || (method.Name, method.Parameters.Length) is not (("Pow" or "Min" or "Max", 2) or ("Abs", 1) or ("Clamp", 3)))
        {
            throw steps.Refuse(call.Syntax, Reasons.Call(method.Name));
        }

        int[] x = [.. call.Arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(argument => method.Name == "Pow" ? Read(argument.Value) : Compared(argument.Value))];
        steps.Place = call.Syntax;
        int Min(int a, int b) => steps.Choose(steps.Less(a, b), a, b);
        int Max(int a, int b) => steps.Choose(steps.Less(a, b), b, a);
        switch (method.Name)
        {
            case "Pow":
                return steps.Add(new(Operator.Power, x[0], x[1]));
            case "Min":
                return Min(x[0], x[1]);
            case "Max":
                return Max(x[0], x[1]);
            case "Abs":
                return Max(x[0], steps.Minus(steps.False, x[0]));
            default:
                steps.Where(steps.Less(x[2], x[1]), () => steps.Guarded(Operator.ReversedClamp));
                return Min(Max(x[0], x[1]), x[2]);
        }
    }
}
