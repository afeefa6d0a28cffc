using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Terms;

/// <summary>
/// What each local and parameter holds so far. No method that is read is recursive, so one table serves all.
/// </summary>
internal sealed class Variables(NodeList nodes)
{
    private readonly Dictionary<ISymbol, (Path Declared, NodeId? Value)> variables = new(SymbolEqualityComparer.Default);

    public bool Has(ISymbol variable) => variables.ContainsKey(variable);

    public void Declare(ISymbol variable, NodeId? value) => variables[variable] = (nodes.Path, value);

    public NodeId Read(ISymbol variable) =>
        (Has(variable) ? variables[variable].Value : null) ?? throw new ObstacleException(Obstacle.Expression);

    /// <summary>The variable keeps its old value for the k that do not come this way.</summary>
    public void Assign(ISymbol variable, NodeId value)
    {
        var (declared, old) = Has(variable) ? variables[variable] : throw new ObstacleException(Obstacle.Assignment);
        variables[variable] = (declared, old is { } kept
            ? nodes.Choose(nodes.Since(declared, nodes.Path), value, kept)
            : value);
    }
}
