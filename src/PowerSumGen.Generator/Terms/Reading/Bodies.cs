using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>
/// Finds the body of a method, and makes sure that it will mean the same once generated code has been added.
/// </summary>
internal sealed class Bodies(
    Compilation compilation, NodeList nodes, Func<string, bool> isTableMember, CancellationToken cancellation)
{
    private readonly Dictionary<IMethodSymbol, IOperation> found = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> checkedConstants = new(SymbolEqualityComparer.Default);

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
        if (declaration is not null)
        {
            CheckDepth(declaration);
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

    // An editor also has the source of other projects, where a build has only their metadata.
    private SyntaxNode? DeclarationOf(ISymbol symbol) => symbol.DeclaringSyntaxReferences
        .FirstOrDefault(reference => compilation.ContainsSyntaxTree(reference.SyntaxTree))?.GetSyntax(cancellation);

    private IOperation? OperationOf(SyntaxNode? code) =>
        code is null ? null : compilation.GetSemanticModel(code.SyntaxTree).GetOperation(code, cancellation);

    // Without recursion, and before the compiler or a reader recurses over the same code.
    private void CheckDepth(SyntaxNode declaration)
    {
        Stack<(SyntaxNode Node, int Depth)> waiting = new([(declaration, 0)]);
        while (waiting.Count > 0)
        {
            var (node, depth) = waiting.Pop();
            if (depth > Limits.Nesting)
            {
                nodes.Source = node;
                throw new ObstacleException(Obstacle.TooDeep);
            }

            foreach (SyntaxNode child in node.ChildNodes().Where(child => child is not AttributeListSyntax).Reverse())
            {
                waiting.Push((child, depth + 1));
            }
        }
    }

    private void CheckNames(IOperation body, INamedTypeSymbol owner)
    {
        Stack<(IOperation Code, INamedTypeSymbol Owner)> waiting = new([(body, owner)]);
        while (waiting.Count > 0)
        {
            var (code, type) = waiting.Pop();
            foreach (IOperation operation in code.DescendantsAndSelf())
            {
                if (operation is IInvalidOperation
                    || operation.Type?.TypeKind == TypeKind.Error
                    || MayMeanTableMember(operation, type))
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
        if (member is null or IMethodSymbol { MethodKind: MethodKind.LocalFunction } || !isTableMember(member.Name))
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
            bool isTable = GeneratedConstants.TableAttributeOf(scope) is not null && DeclarationOf(scope) is not null;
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
