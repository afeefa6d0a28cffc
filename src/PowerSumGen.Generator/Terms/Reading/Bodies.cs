using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>
/// Finds the body of a method, and makes sure that it will mean the same once generated code has been added.
/// </summary>
internal sealed class Bodies(
    Compilation compilation,
    NodeList nodes,
    Bindings bindings,
    Func<string, INamedTypeSymbol?, bool> isTableMember,
    CancellationToken cancellation)
{
    private readonly Dictionary<IMethodSymbol, IOperation> found = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> checkedConstants = new(SymbolEqualityComparer.Default);

    /// <summary>The first place that is nested too deep for the compiler or a reader to recurse over, if any is.</summary>
    public static SyntaxNode? TooDeepIn(SyntaxNode code)
    {
        Stack<(SyntaxNode Node, int Depth)> waiting = new([(code, 0)]);
        while (waiting.Count > 0)
        {
            var (node, depth) = waiting.Pop();
            if (depth > Limits.Nesting)
            {
                return node;
            }

            foreach (SyntaxNode child in node.ChildNodes().Where(child => child is not AttributeListSyntax).Reverse())
            {
                waiting.Push((child, depth + 1));
            }
        }

        return null;
    }

    /// <summary>In this project. An editor also has the source of others, where a build has only their metadata.</summary>
    public SyntaxNode? DeclarationOf(ISymbol symbol) => symbol.DeclaringSyntaxReferences
        .FirstOrDefault(reference => compilation.ContainsSyntaxTree(reference.SyntaxTree))?.GetSyntax(cancellation);

    public IOperation? OperationOf(SyntaxNode? code) =>
        code is null ? null : compilation.GetSemanticModel(code.SyntaxTree).GetOperation(code, cancellation);

    public IOperation Of(IMethodSymbol method)
    {
        if (!found.TryGetValue(method, out IOperation? body))
        {
            found[method] = body = Find(method);
        }

        return body;
    }

    private IOperation Find(IMethodSymbol method)
    {
        SyntaxNode? declaration = DeclarationOf(method);
        if (declaration is not null && TooDeepIn(declaration) is { } tooDeep)
        {
            nodes.Source = tooDeep;
            throw new ObstacleException(Obstacle.TooDeep);
        }

        IOperation? body = OperationOf(declaration) switch
        {
            IMethodBodyOperation whole => whole.BlockBody ?? whole.ExpressionBody,
            ILocalFunctionOperation local => local.Body,
            _ => null,
        };
        if (body is null)
        {
            bool isToBeGenerated = declaration is MethodDeclarationSyntax && method.IsPartialDefinition;
            throw new ObstacleException(isToBeGenerated ? Obstacle.UsesGeneratedCode : Obstacle.NoSource(FullName(method)));
        }

        CheckNames(body, method.ContainingType);
        return body;
    }

    private static string FullName(IMethodSymbol method) => $"{method.ContainingType.Name}.{method.Name}";

    private void CheckNames(IOperation body, INamedTypeSymbol owner)
    {
        Stack<(IOperation Code, INamedTypeSymbol Owner)> waiting = new([(body, owner)]);
        while (waiting.Count > 0)
        {
            var (code, type) = waiting.Pop();
            bindings.AddAll(code);
            foreach (IOperation operation in code.DescendantsAndSelf())
            {
                if (operation is IInvalidOperation
                    || operation.Type?.TypeKind == TypeKind.Error
                    || MayMeanTableMember(operation, type)
                    || (operation is IInvocationOperation call && bindings.IsIntercepted(call)))
                {
                    nodes.Source = operation.Syntax;
                    throw new ObstacleException(Obstacle.UsesGeneratedCode);
                }

                if (operation is IFieldReferenceOperation { Field: { IsConst: true } constant }
                    && InitializerOf(constant) is { } initializer)
                {
                    waiting.Push((initializer, constant.ContainingType));
                }
            }
        }
    }

    private IOperation? InitializerOf(IFieldSymbol constant) =>
        !checkedConstants.Add(constant) ? null : DeclarationOf(constant) switch
        {
            VariableDeclaratorSyntax field => OperationOf(field.Initializer),
            EnumMemberDeclarationSyntax member => OperationOf(member.EqualsValue),
            _ => null,
        };

    // A name that binds to something of the user's now may bind to a member of a table once that has been generated.
    private bool MayMeanTableMember(IOperation operation, INamedTypeSymbol owner)
    {
        ISymbol? member = (operation as IMemberReferenceOperation)?.Member
            ?? (operation as IInvocationOperation)?.TargetMethod;
        if (member is null or IMethodSymbol { MethodKind: MethodKind.LocalFunction } || !isTableMember(member.Name, null))
        {
            return false;
        }

        SyntaxNode name = (operation.Syntax as InvocationExpressionSyntax)?.Expression ?? operation.Syntax;
        bool isQualified = name is not SimpleNameSyntax;
        ITypeSymbol? qualifier = name is MemberAccessExpressionSyntax access
            ? operation.SemanticModel!.GetTypeInfo(access.Expression, cancellation).Type
            : member.ContainingType;
        foreach (INamedTypeSymbol scope in GeneratedConstants.ScopesOf(isQualified ? qualifier as INamedTypeSymbol : owner))
        {
            bool isTable = TableAttribute.Of(scope) is not null && DeclarationOf(scope) is not null
                && isTableMember(member.Name, scope);
            bool declaresIt = SymbolEqualityComparer.Default.Equals(scope, member.ContainingType.OriginalDefinition);
            if (isTable || declaresIt)
            {
                return isTable && (!declaresIt || member is IMethodSymbol);
            }
        }

        // It comes from a 'using static', and another of those may bring in an overload from a table.
        return !isQualified && member is IMethodSymbol;
    }
}
