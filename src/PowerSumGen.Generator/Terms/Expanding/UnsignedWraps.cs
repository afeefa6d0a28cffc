using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Expanding;

/// <summary>Expands the steps at which a negative value becomes unsigned, as in (uint)k - 10u.</summary>
internal sealed class UnsignedWraps(TermBody body, Expander expander, Comparisons comparisons, bool onPaper)
{
    private readonly HashSet<NodeId> wrappingMatters = Slices.WhoseWrappingMatters(body);
    private readonly HashSet<NodeId> reduced = [];

    /// <summary>For each checked step, the k at which it throws.</summary>
    public Dictionary<NodeId, Predicate> Overflows { get; } = [];

    /// <summary>Whether the expansion of a node follows C# through a wrap.</summary>
    public bool IsModelled(NodeId id) => reduced.Contains(id) || (body[id].Kind == NodeKind.Wrap && wrappingMatters.Contains(id));

    // Where it would wrap, the term throws. A formula that is the same either way has merely not run out of bits.
    public Expansion CheckedWrapped(NodeId id, Node wrap)
    {
        Expansion value = expander.Number(wrap.Operands[0]);
        if (wrappingMatters.Contains(id) && !onPaper && !comparisons.IsNeverNegative(value * Expansion.Of(expander.Callable)))
        {
            try
            {
                Overflows[id] = comparisons.IsNegative(value, orZero: false).And(Predicate.Of(expander.Callable));
            }
            catch (ObstacleException)
            {
                throw new ObstacleException(Obstacle.MayWrap);
            }
        }

        return value;
    }

    public Expansion Wrapped(NodeId id, Node wrap)
    {
        Expansion value = expander.Number(wrap.Operands[0]);
        if (!wrappingMatters.Contains(id))
        {
            return value;
        }

        try
        {
            return comparisons.IsNeverNegative(value * Expansion.Of(expander.Callable)) ? value
                : wrap is { Type.IsNative: true } or { HasIndex: false, HasValues: true }
                    ? throw new ObstacleException(Obstacle.MayWrap)
                : value + (WrapsOf(value, wrap.Type!.Range!.Value.Max + 1) * (wrap.Type.Range.Value.Max + 1));
        }
        catch (Exception failure) when (failure is ObstacleException or LimitException)
        {
            return onPaper && wrap.HasIndex ? value : throw new ObstacleException(Obstacle.MayWrap);
        }
    }

    /// <summary>
    /// In a - b + k, C# gives a - b already wrapped, and adding k can wrap it back. So the last step of such a sum is reduced.
    /// </summary>
    public Expansion Reduced(NodeId id, Expansion sum)
    {
        bool IsSum(NodeId step) =>
            body[step] is { HasIndex: true, Kind: NodeKind.Add or NodeKind.Subtract, Type.IsUnsigned: true };
        bool MayHaveWrapped(NodeId step) => body[step].Expression?.IsChecked == false && expander.InputOf(step) is not null;
        if (!IsSum(id) || !Slices.Backward([id], step => IsSum(step) ? body[step].Operands : []).Any(MayHaveWrapped)
            || body.Ids.Any(user => IsSum(user) && body[user].Operands.Contains(id)))
        {
            return sum;
        }

        try
        {
            BigInteger size = body[id].Type!.Range!.Value.Max + 1;
            Expansion carries = comparisons.IsNegative(sum - expander.Constant(size), orZero: false).Fails;
            Expansion borrows = comparisons.IsNeverNegative(sum) ? sum * 0 : comparisons.IsNegative(sum, orZero: false).Holds;
            reduced.Add(id);
            return sum + ((borrows - carries) * Expansion.Of(expander.Callable) * size);
        }
        catch (ObstacleException)
        {
            // The wrap is at no linear bound, so it counts as overflow, which a closed form leaves out.
            return sum;
        }
    }

    // A negative unsigned value gains 2^bits. We model two such wraps, and treat more as overflow.
    private Expansion WrapsOf(Expansion value, BigInteger size)
    {
        Expansion wraps = comparisons.IsNegative(value, orZero: false).Holds;
        wraps += value.Values.Any()
            ? expander.Constant(0)
            : comparisons.IsNegative(value + expander.Constant(size), orZero: false).Holds;
        return wraps * Expansion.Of(expander.Callable);
    }
}
