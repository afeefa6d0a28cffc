using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>A local, a parameter or a temporary, and what it holds so far.</summary>
internal sealed class Variable(Path declared, NodeId? value)
{
    public Path Declared => declared;

    public NodeId? Value { get; set; } = value;
}

/// <summary>A step from an object or a struct to one of its members. The first of a chain may need no object.</summary>
internal sealed record Link(Expression Expression, ITypeSymbol Type);

/// <summary>
/// Where a value is kept, as opposed to the value. C# passes this for an 'in' parameter and for the receiver of a
/// struct's member, which therefore see what is written there later.
/// </summary>
/// <param name="Root">Null if the first link needs no object.</param>
/// <param name="Links">All but the last are structs.</param>
internal sealed record Storage(Variable? Root, IReadOnlyList<Link> Links)
{
    public Storage Then(Link link) => this with { Links = [.. Links, link] };
}

/// <summary>Where each local and parameter is kept. No method that is read is recursive, so one table serves all.</summary>
internal sealed class Variables(NodeList nodes)
{
    private readonly Dictionary<ISymbol, Storage> storages = new(SymbolEqualityComparer.Default);

    /// <summary>Null for one that no method being read declares.</summary>
    public Storage? Find(ISymbol variable) => storages.TryGetValue(variable, out Storage? storage) ? storage : null;

    public Storage Temporary(NodeId? value) => new(new Variable(nodes.Path, value), []);

    public void Declare(ISymbol variable, NodeId? value) => Alias(variable, Temporary(value));

    public void Alias(ISymbol variable, Storage storage) => storages[variable] = storage;

    /// <summary>The variable keeps its old value for the k that do not come this way.</summary>
    public void Assign(Variable variable, NodeId value) => variable.Value = variable.Value is { } old
        ? nodes.Choose(nodes.Since(variable.Declared, nodes.Path), value, old)
        : value;

    public NodeId ValueOf(Variable variable)
    {
        NodeId value = variable.Value ?? throw new ObstacleException(Obstacle.Expression);

        // An object cannot vary with k, so what the other side of a branch has assigned is left out.
        while (nodes[value] is { Kind: NodeKind.Choose, Type: null, Operands: [var condition, _, var old] }
            && nodes.Path.ConditionsBeyond(variable.Declared).Contains(nodes.Not(condition)))
        {
            value = old;
        }

        return value;
    }

    /// <summary>Reads a chain in one step, which has the effects of all its links.</summary>
    public NodeId Load(Storage storage)
    {
        NodeId[] owner = storage.Root is null ? [] : [ValueOf(storage.Root)];
        Obstacle.MemberOfIndex.ThrowUnless(storage.Links.Count == 0 || !owner.Any(id => nodes[id].HasIndex));
        for (int i = 0; i < storage.Links.Count; i++)
        {
            var (expression, type) = storage.Links[i];
            expression = i < storage.Links.Count - 1
                ? expression with { IsAddress = true, Effect = EffectKind.None }
                : expression with { Effect = storage.Links.Max(link => link.Expression.Effect) };
            owner = [nodes.Value(type, expression, Obstacle.Unreachable(expression.Label ?? expression.Text), owner)];
        }

        return owner[0];
    }
}
