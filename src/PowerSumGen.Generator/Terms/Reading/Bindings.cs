using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>
/// The user's symbols that reading a term has relied on, each with its first use. Another generator can add one that
/// takes the place of what we saw, and BindingAnalyzer finds that by reading the term again.
/// </summary>
internal sealed class Bindings(CancellationToken cancellation)
{
    // The oldest supported compiler has no interceptors.
    private static readonly MethodInfo? GetInterceptor =
        typeof(Microsoft.CodeAnalysis.CSharp.CSharpExtensions).GetMethod("GetInterceptorMethod");

    private readonly HashSet<ISymbol> seen = new(SymbolEqualityComparer.Default);
    private readonly List<(string Symbol, Location? Use)> uses = [];

    public IReadOnlyList<(string Symbol, Location? Use)> Uses => uses;

    public void Add(ISymbol? symbol, SyntaxNode? use)
    {
        bool isMember = symbol is IFieldSymbol or IPropertySymbol or INamedTypeSymbol
            or IMethodSymbol { MethodKind: not (MethodKind.LocalFunction or MethodKind.BuiltinOperator) };
        if (isMember
            && (symbol as INamedTypeSymbol ?? symbol!.ContainingType) is { } type
            && !NumberType.IsFramework(type.OriginalDefinition)
            && seen.Add(symbol!.OriginalDefinition))
        {
            uses.Add((symbol.OriginalDefinition.ToDisplayString(), use?.GetLocation()));
        }
    }

    /// <summary>Adds all that some code names, and its operators. What it throws is never part of a formula.</summary>
    public void AddAll(IOperation code)
    {
        var names = code.Syntax.DescendantNodesAndSelf(node => node is not (ThrowExpressionSyntax or ThrowStatementSyntax));
        foreach (SimpleNameSyntax name in names.OfType<SimpleNameSyntax>())
        {
            Add(code.SemanticModel!.GetSymbolInfo(name, cancellation).Symbol, name);
        }

        foreach (IOperation step in code.DescendantsAndSelf())
        {
            Add((step as IBinaryOperation)?.OperatorMethod ?? (step as IConversionOperation)?.OperatorMethod, step.Syntax);
        }
    }

    /// <summary>Whether the compiler sends a call to another method than the one that it names.</summary>
    public bool IsIntercepted(IInvocationOperation call)
    {
        object? interceptor = call.Syntax is InvocationExpressionSyntax syntax
            ? GetInterceptor?.Invoke(null, [call.SemanticModel, syntax, cancellation])
            : null;
        Add(interceptor as ISymbol, call.Syntax);
        return interceptor is not null;
    }
}
