using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Terms;

/// <summary>Reads the term, and each helper that it calls as if its body stood in place of the call.</summary>
internal sealed class MethodReader(TermReader reader)
{
    private readonly NodeList nodes = reader.Nodes;
    private readonly Stack<IMethodSymbol> calls = [];
    private int helperOperations;

    /// <summary>The instance that the method being read runs on. Null in a static one.</summary>
    public NodeId? This { get; private set; }

    /// <summary>The instance that the partial method runs on.</summary>
    public NodeId Self => nodes.Name(reader.Site.Symbol.ContainingType, "this", "this");

    public NodeId ReadTerm(IMethodSymbol term, NodeId[] arguments)
    {
        IMethodSymbol method = Implementation(term, reader.Site.Symbol.ContainingType)
            ?? throw new ObstacleException(Obstacle.Overridable);
        return ReadBody(method, term.IsStatic ? null : Self, arguments)!.Value;
    }

    /// <summary>Null for a helper that returns nothing.</summary>
    public NodeId? ReadCall(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        bool isLocal = method.MethodKind == MethodKind.LocalFunction;
        NodeId? instance = isLocal ? This : call.Instance is null ? null : reader.Read(call.Instance);
        NodeId[] arguments = reader.Expressions.ReadArguments(call);
        nodes.Source = call.Syntax;
        if (!isLocal && instance is { } receiver)
        {
            method = call.Instance!.Syntax is BaseExpressionSyntax ? method
                : Implementation(method, nodes.TypeOf(receiver))
                    ?? throw new ObstacleException(Obstacle.OverridableHelper(method.Name));
            if (receiver != Self && !nodes.TypeOf(receiver).IsValueType)
            {
                nodes.ThrowIf(reader.Patterns.IsNull(receiver));
            }
        }

        return ReadBody(method, instance, arguments);
    }

    /// <summary>Counts one operation that has been read. A chain of helpers can double their number at each link.</summary>
    public void CountOperation()
    {
        if (calls.Count > 1 && ++helperOperations > Limits.HelperOperations)
        {
            throw new ObstacleException(Obstacle.TooManyHelpers);
        }
    }

    // The body that a call on an instance of a type runs. Null if a derived class could replace it.
    private static IMethodSymbol? Implementation(IMethodSymbol method, ITypeSymbol type)
    {
        if (!method.IsVirtual && !method.IsAbstract && !method.IsOverride)
        {
            return method;
        }

        IMethodSymbol? nearest = type is INamedTypeSymbol named
            ? TermFinder.TypeAndBases(named).SelectMany(owner => owner.GetMembers(method.Name)).OfType<IMethodSymbol>()
                .FirstOrDefault(other => MemberReader.IsOrOverrides(other, method))
            : null;
        return nearest is not null && (nearest.IsSealed || type.IsSealed) ? nearest : null;
    }

    private NodeId? ReadBody(IMethodSymbol called, NodeId? instance, NodeId[] arguments)
    {
        IMethodSymbol method = called.OriginalDefinition.PartialImplementationPart ?? called.OriginalDefinition;
        SyntaxNode? call = nodes.Source;
        IOperation body = reader.Bodies.Of(method);
        Obstacle? obstacle = calls.Contains(method, SymbolEqualityComparer.Default) ? Obstacle.Recursive(method.Name)
            : !IsPlain(called) ? Obstacle.UnreadHelper(method.Name)
            : null;
        if (obstacle is not null)
        {
            throw new ObstacleException(obstacle);
        }

        foreach (IParameterSymbol parameter in method.Parameters)
        {
            reader.Variables.Declare(parameter, arguments[parameter.Ordinal]);
        }

        NodeId? outerThis = This;
        This = instance;
        calls.Push(method);
        NodeId? result = new StatementReader(reader).ReadBody(body);
        calls.Pop();
        This = outerThis;
        nodes.Source = call ?? nodes.Source;

        // A method that always throws has no result, and none is ever used.
        return result ?? (called.ReturnsVoid ? null : reader.Constants.Default(called.ReturnType));
    }

    // Whether a call does just what the body says, with the types that the body names.
    private bool IsPlain(IMethodSymbol method)
    {
        INamedTypeSymbol owner = method.ContainingType, own = reader.Site.Symbol.ContainingType;
        bool IsOwner(INamedTypeSymbol type) => SymbolEqualityComparer.Default.Equals(type, owner);
        bool isInScope = TermFinder.TypeAndBases(own).Any(IsOwner) || owner.IsDefinition;
        bool runsInitializer = !IsOwner(own)
            && method.IsStatic
            && owner.StaticConstructors.Any(constructor => !constructor.IsImplicitlyDeclared);
        return isInScope && !runsInitializer
            && method is { IsGenericMethod: false, IsConditional: false, IsAsync: false, RefKind: RefKind.None }
            && !method.Parameters.Any(SumSignature.IsWritable);
    }
}
