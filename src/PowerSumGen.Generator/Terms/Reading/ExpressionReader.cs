using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>One level of the code that is being read. Disposing of it leaves that level.</summary>
internal readonly struct Nesting(ExpressionReader reader) : IDisposable
{
    public void Dispose() => reader.Leave();
}

/// <summary>Hands each expression to the reader that knows it.</summary>
internal sealed class ExpressionReader(TermReader reader)
{
    // Each body has been checked by itself, but helpers nest too, and one piece of syntax can be two operations.
    private const int DeepestOperation = 2 * Limits.Nesting;

    private readonly NodeList nodes = reader.Nodes;
    private readonly Stack<NodeId> accessed = [];
    private int depth;

    public NodeId Read(IOperation operation)
    {
        using Nesting nesting = Enter(operation);
        return reader.Constants.Read(operation) ?? ReadAsWritten(operation);
    }

    /// <summary>Null for a throw expression.</summary>
    public NodeId? ReadOrThrow(IOperation operation)
    {
        if (operation is IThrowOperation or IConversionOperation { Operand: IThrowOperation })
        {
            nodes.ThrowIf(nodes.True);
            return null;
        }

        return Read(operation);
    }

    public void ReadForEffect(IOperation operation)
    {
        if (operation is IInvocationOperation call)
        {
            ReadCall(call);
        }
        else
        {
            ReadOrThrow(operation);
        }
    }

    /// <summary>Reads an expression from its parts, even if it is a constant.</summary>
    public NodeId ReadAsWritten(IOperation operation) => operation switch
    {
        ILocalReferenceOperation or IParameterReferenceOperation or IInstanceReferenceOperation => ReadVariable(operation),
        IFieldReferenceOperation or IPropertyReferenceOperation { Arguments.Length: 0 } =>
            reader.Members.Read((IMemberReferenceOperation)operation),
        IConversionOperation cast => reader.Conversions.Read(cast),
        IObjectCreationOperation { Arguments: [var only], Initializer: null } =>
            reader.Conversions.ReadCreation(operation, only.Value),
        IUnaryOperation unary => reader.Operators.Read(unary),
        IBinaryOperation binary => reader.Operators.Read(binary),
        IConditionalOperation { WhenFalse: { } otherwise, IsRef: false } choice =>
            Choose(choice, Read(choice.Condition), () => ReadOrThrow(choice.WhenTrue), () => ReadOrThrow(otherwise)),
        ICoalesceOperation fallback => ReadCoalesce(fallback),
        IConditionalAccessOperation access => ReadAccess(access),
        IConditionalAccessInstanceOperation => reader.Conversions.Cast(accessed.Peek(), operation.Type!, mayThrow: true),
        ISwitchExpressionOperation choice => reader.Patterns.ReadSwitch(choice),
        IIsPatternOperation test => reader.Patterns.Match(test.Pattern, null, reader.Patterns.ReadSubject(test.Value)),
        IIsTypeOperation test => reader.Patterns.IsOfType(Read(test.ValueOperand), test.TypeOperand),
        IInvocationOperation call when LibraryReader.IsHasFlag(call.TargetMethod) => reader.Library.ReadHasFlag(call),
        IInvocationOperation call when ReadCall(call) is { } result => result,
        ISimpleAssignmentOperation { IsRef: false } assignment => Assign(assignment.Target, Read(assignment.Value)),
        ICompoundAssignmentOperation assignment => Assign(assignment.Target, reader.Operators.Read(assignment)),
        IIncrementOrDecrementOperation step => ReadIncrement(step),
        IArrayElementReferenceOperation or IPropertyReferenceOperation => throw new ObstacleException(Obstacle.LookUp),
        _ => throw new ObstacleException(Obstacle.Expression),
    };

    /// <summary>In the order of the parameters, though they are evaluated in the order in which they are written.</summary>
    public T[] ReadArguments<T>(IInvocationOperation call, Func<IArgumentOperation, T> read)
    {
        var arguments = new T[call.Arguments.Length];
        foreach (IArgumentOperation argument in call.Arguments)
        {
            int position = argument.Parameter?.Ordinal ?? throw new ObstacleException(Obstacle.Expression);
            arguments[position] = read(argument);
        }

        nodes.Source = call.Syntax;
        return arguments;
    }

    public Nesting Enter(IOperation? operation)
    {
        nodes.Source = operation?.Syntax ?? nodes.Source;
        reader.Methods.CountOperation();
        return ++depth > DeepestOperation ? throw new ObstacleException(Obstacle.TooDeep) : new Nesting(this);
    }

    public void Leave() => depth--;

    // In a method of a base class, this has the type of that class, and so has its operators.
    private NodeId ReadVariable(IOperation variable)
    {
        NodeId value = reader.Variables.Load(reader.Members.Locate(variable));
        return variable.Type!.IsReferenceType && nodes.CanName(variable.Type)
            ? reader.Conversions.Cast(value, variable.Type, mayThrow: false)
            : value;
    }

    private NodeId? ReadCall(IInvocationOperation call) =>
        LibraryReader.Knows(call.TargetMethod) ? reader.Library.Read(call) : reader.Methods.ReadCall(call);

    // A side that throws has no value, so the other side's stands for both.
    private NodeId Choose(IOperation choice, NodeId condition, Func<NodeId?> readThen, Func<NodeId?> readOtherwise)
    {
        NodeId? then = nodes.Where(condition, readThen), otherwise = nodes.Where(nodes.Not(condition), readOtherwise);
        nodes.Source = choice.Syntax;
        return then is { } a && otherwise is { } b
            ? nodes.Choose(condition, a, b)
            : then ?? otherwise ?? reader.Constants.Default(choice.Type!);
    }

    private NodeId ReadCoalesce(ICoalesceOperation fallback)
    {
        NodeId value = Read(fallback.Value);
        return Choose(
            fallback,
            reader.Patterns.IsNull(value),
            () => ReadOrThrow(fallback.WhenNull),
            () => fallback.ValueConversion.IsUserDefined
                ? throw new ObstacleException(Obstacle.Expression)
                : reader.Conversions.Cast(value, fallback.Type!, mayThrow: true));
    }

    private NodeId ReadAccess(IConditionalAccessOperation access)
    {
        accessed.Push(Read(access.Operation));
        NodeId result = Choose(
            access,
            reader.Patterns.IsNull(accessed.Peek()),
            () => reader.Constants.Default(access.Type!),
            () => reader.Conversions.Cast(Read(access.WhenNotNull), access.Type!, mayThrow: false));
        accessed.Pop();
        return result;
    }

    private NodeId ReadIncrement(IIncrementOrDecrementOperation step)
    {
        NodeId before = Read(step.Target);
        NodeId after = Assign(step.Target, reader.Operators.Read(step, before));
        return step.IsPostfix ? before : after;
    }

    private NodeId Assign(IOperation target, NodeId value)
    {
        nodes.Source = target.Parent!.Syntax;
        if (target is not IDiscardOperation)
        {
            ISymbol? variable = (target as ILocalReferenceOperation)?.Local
                ?? (ISymbol?)(target as IParameterReferenceOperation)?.Parameter;
            Storage? storage = variable is null ? null : reader.Variables.Find(variable);
            reader.Variables.Assign(storage?.Root ?? throw new ObstacleException(Obstacle.Assignment), value);
        }

        return value;
    }
}
