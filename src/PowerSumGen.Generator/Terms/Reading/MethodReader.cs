using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>Reads the term, and each helper that it calls as if its body stood in place of the call.</summary>
internal sealed class MethodReader(TermReader reader)
{
    // The oldest supported compiler has no names for these.
    private const TypeKind ExtensionBlock = (TypeKind)14;
    private const RefKind RefReadOnlyParameter = (RefKind)4;

    private readonly NodeList nodes = reader.Nodes;
    private readonly Variables variables = reader.Variables;
    private readonly INamedTypeSymbol ownType = reader.Site.Symbol.ContainingType;
    private readonly Stack<IMethodSymbol> calls = [];
    private int helperOperations;

    /// <summary>The instance that the method being read runs on. Null in a static one.</summary>
    public Storage? This { get; private set; }

    /// <summary>Whether that is the instance that the partial method runs on.</summary>
    public bool RunsOnSelf => This switch
    {
        { Root: { } root, Links: [] } => IsSelf(variables.ValueOf(root)),
        { Root: null, Links: [var only] } => only == SelfStruct.Links[0],
        _ => false,
    };

    private NodeId SelfObject => nodes.Variable(ownType, "this", "this");

    private Storage SelfStruct => MemberReader.Named("this", "this", ownType, EffectKind.Reads);

    /// <summary>The type whose static constructor belongs to a member.</summary>
    public static INamedTypeSymbol DeclaringTypeOf(ISymbol member) =>
        member.ContainingType is { TypeKind: ExtensionBlock } block ? block.ContainingType : member.ContainingType;

    public bool IsSelf(NodeId instance) => instance == SelfObject;

    public NodeId ReadTerm(IMethodSymbol term, IEnumerable<Storage> arguments)
    {
        IMethodSymbol method = Implementation(term, ownType) ?? throw new ObstacleException(Obstacle.Overridable);
        Storage? self = term.IsStatic ? null : ownType.IsValueType ? SelfStruct : variables.Temporary(SelfObject);
        return ReadBody(method, self, [.. arguments.Zip(method.Parameters, Passed)])!.Value;
    }

    /// <summary>Null for a helper that returns nothing.</summary>
    public NodeId? ReadCall(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        if (method.MethodKind == MethodKind.LocalFunction)
        {
            return ReadBody(method, This, ReadArguments(call));
        }

        Storage? receiver = call.Instance is null ? null : ReadReceiver(call.Instance);
        Storage[] arguments = ReadArguments(call);
        if (receiver is null || method.ContainingType.TypeKind == ExtensionBlock)
        {
            return ReadBody(method, instance: null, arguments);
        }

        ITypeSymbol type = reader.Members.TypeOf(receiver);
        if (call.Instance!.Syntax is not BaseExpressionSyntax)
        {
            method = Implementation(method, type) ?? throw new ObstacleException(Obstacle.OverridableHelper(method.Name));
        }

        if (!type.IsValueType && variables.Load(receiver) is var instance && !IsSelf(instance))
        {
            nodes.ThrowIf(reader.Patterns.IsNull(instance));
        }

        return ReadBody(method, receiver, arguments);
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
        if (!method.IsDispatched())
        {
            return method;
        }

        IMethodSymbol? nearest = (type as INamedTypeSymbol)?.AndBases()
            .SelectMany(owner => owner.GetMembers(method.Name))
            .OfType<IMethodSymbol>()
            .FirstOrDefault(other => other.IsOrOverrides(method));
        return nearest is not null && (nearest.IsSealed || type.IsSealed) ? nearest : null;
    }

    private Storage ReadReceiver(IOperation instance) =>
        instance.Type!.IsValueType ? Address(reader.Members.Locate(instance)) : Copy(reader.Members.Locate(instance));

    private Storage[] ReadArguments(IInvocationOperation call) => reader.Expressions.ReadArguments(
        call, argument => Passed(reader.Members.Locate(argument.Value), argument.Parameter!));

    private Storage Passed(Storage argument, IParameterSymbol parameter) =>
        parameter.RefKind == RefKind.None ? Copy(argument) : Address(argument);

    private Storage Copy(Storage storage) => variables.Temporary(variables.Load(storage));

    // Taking the address of a field throws, or starts a static constructor, just as reading it would.
    private Storage Address(Storage storage)
    {
        if (storage.Links.Any(link => link.Expression.Effect >= EffectKind.MayThrow))
        {
            variables.Load(storage);
        }

        return storage;
    }

    private NodeId? ReadBody(IMethodSymbol called, Storage? instance, Storage[] arguments)
    {
        IMethodSymbol method = called.OriginalDefinition.PartialImplementationPart ?? called.OriginalDefinition;
        SyntaxNode? call = nodes.Source;
        reader.Bindings.Add(called, call);
        IOperation body = reader.Bodies.Of(method);
        Obstacle.Recursive(method.Name).ThrowUnless(!calls.Contains(method, SymbolEqualityComparer.Default));
        Obstacle.OverridableHelper(method.Name).ThrowUnless(!called.IsStatic || !called.IsDispatched());
        Obstacle.UnreadHelper(method.Name).ThrowUnless(IsPlain(called));
        nodes.ForbidSubstituted(called.ContainingType);
        foreach (IParameterSymbol parameter in method.Parameters)
        {
            variables.Alias(parameter, arguments[parameter.Ordinal]);
        }

        Storage? outerThis = This;
        This = instance;
        calls.Push(method);
        NodeId? result = new StatementReader(reader).ReadBody(body);
        calls.Pop();
        This = outerThis;
        nodes.Source = call ?? nodes.Source;

        // A method that always throws has no result, and none is ever used.
        return result ?? (called.ReturnsVoid ? null : reader.Constants.Default(called.ReturnType));
    }

    // The kinds of call that are known to do just what the body says. Whatever C# gains later is not among them.
    private bool IsPlain(IMethodSymbol method)
    {
        INamedTypeSymbol owner = method.ContainingType;
        bool isLocal = method.MethodKind == MethodKind.LocalFunction;
        return (isLocal || (method.MethodKind == MethodKind.Ordinary && !reader.Getters.StartsInitializer(method)))
            && method is { IsGenericMethod: false, IsConditional: false, IsAsync: false, RefKind: RefKind.None }
            && owner.TypeKind is TypeKind.Class or TypeKind.Struct or TypeKind.Interface or ExtensionBlock
            && (owner.IsDefinition || ownType.AndBases().Any(owner.Is))
            && method.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In or RefReadOnlyParameter);
    }
}
