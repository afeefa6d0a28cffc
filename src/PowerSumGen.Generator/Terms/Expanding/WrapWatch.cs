using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Expanding;

/// <summary>
/// Finds the k at which a step wraps in C#, though its expansion does not and the wrap is meant. A call that reaches such a k loops.
/// </summary>
internal sealed class WrapWatch(TermBody body, Expander expander, Comparisons comparisons, UnsignedWraps wraps)
{
    private readonly ValueRanges ranges = new(body);
    private readonly ILookup<NodeId, NodeId> usersOf =
        (from user in body.Ids from operand in body[user].Operands select (operand, user))
            .ToLookup(use => use.operand, use => use.user);

    /// <summary>For the unsigned subtractions, and for some steps without k. Each set in the result is one way to wrap.</summary>
    public List<Expansion> Find(IEnumerable<NodeId> steps)
    {
        List<Expansion> sets = [.. steps.SelectMany(id => Outside(id, body[id].Type!.Range!.Value, expander.Constant(1)))];
        HashSet<NodeId> castBack = Slices.CastBack(body);
        foreach (NodeId id in body.Ids.Where(id => EndsSubtraction(id) && (body[id].HasIndex || castBack.Contains(id))))
        {
            try
            {
                IEnumerable<Expansion> paths = body.Effects.Where(effect => effect.Node == id)
                    .Select(effect => expander.PredicateOf(effect.When).Holds);
                sets.AddRange(
                    RightWithin(id, castBack) is { } range ? paths.SelectMany(path => Outside(id, range, path)).ToList() : []);
            }
            catch (ObstacleException)
            {
                // The wrap is at no linear bound, so it counts as overflow, which a closed form leaves out.
            }
        }

        return [.. sets.Where(set => !set.IsZero)];
    }

    // In a checked context, the term throws and does not wrap.
    private bool IsSum(NodeId id) =>
        body[id] is { Kind: NodeKind.Add or NodeKind.Subtract, Type.IsUnsigned: true, Expression: null or { IsChecked: false } }
        && !usersOf[id].Any(user => body[user].Kind == NodeKind.CheckedWrap);

    // In a - b + c, the addition can undo the wrap. So only the last step of such a sum is watched.
    private bool EndsSubtraction(NodeId id) =>
        IsSum(id) && (id == body.Result || !usersOf[id].All(IsSum))
        && Slices.Backward([id], step => IsSum(step) ? body[step].Operands : [])
            .Any(step => IsSum(step) && body[step].Kind == NodeKind.Subtract && (step == id || expander.InputOf(step) is null));

    // The values of a sum at which all its uses agree with C#. Null if it needs no watching.
    private IntegerRange? RightWithin(NodeId id, HashSet<NodeId> castBack)
    {
        IntegerRange unsigned = body[id].Type!.Range!.Value, signed = IntegerRange.Signed(body[id].Type!.Bits!.Value);
        List<NodeId> users = [.. usersOf[id].Where(user => !IsSum(user))];
        bool isResult = id == body.Result;
        if (!body[id].HasValues)
        {
            // With constants alone, k - 1u is mostly a factor beside k, which is 0 where that wraps.
            bool escapes = isResult || users.Exists(user => body[user].Kind == NodeKind.Wrap && !wraps.IsModelled(user));
            return escapes ? unsigned : null;
        }

        if (castBack.Contains(id))
        {
            return new IntegerRange(IsOnlyCastBack(id, castBack) ? signed.Min : 0, signed.Max);
        }

        // Where the expansion follows one wrap, only a second one is left to watch for.
        return wraps.IsModelled(id) ? null
            : !isResult && users.TrueForAll(wraps.IsModelled) ? new IntegerRange(-unsigned.Max - 1, unsigned.Max)
            : unsigned;
    }

    private bool IsOnlyCastBack(NodeId id, HashSet<NodeId> castBack) =>
        Slices.Backward([id], step => castBack.Contains(step) ? usersOf[step] : [])
            .All(step => castBack.Contains(step) ? step != body.Result : Slices.CastsBack(body, body[step]));

    private IEnumerable<Expansion> Outside(NodeId id, IntegerRange range, Expansion path)
    {
        Expansion value = expander.Number(id), reached = path * Expansion.Of(expander.Callable);
        if (!(ranges.Of(id)?.Min >= range.Min))
        {
            yield return Negative(value - expander.Constant(range.Min), reached);
        }

        if (!(ranges.Of(id)?.Max <= range.Max) && body[id].HasValues)
        {
            yield return Negative(expander.Constant(range.Max) - value, reached);
        }
    }

    // In 'k > a ? k - a : 0' the path rules out a difference of at most 0, which is the test that the term itself makes.
    private Expansion Negative(Expansion value, Expansion reached)
    {
        Expansion atMostZero = reached * comparisons.IsNegative(value, orZero: true).Holds;
        return atMostZero.IsZero ? atMostZero : reached * comparisons.IsNegative(value, orZero: false).Holds;
    }
}
