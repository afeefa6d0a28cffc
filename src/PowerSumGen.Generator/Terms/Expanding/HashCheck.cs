using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Expanding;

/// <summary>
/// Finds overflow that is meant: a step that overflows already for a small k, and is a narrowing cast
/// or feeds %, &amp; or a shift to the right. Any other overflow is an accident, and a closed form leaves it out.
/// </summary>
internal sealed class HashCheck(TermBody body, Expander expander)
{
    private const int LargestSmallK = 100;

    // For each node, the small k at which its low bits are used.
    private readonly Dictionary<NodeId, HashSet<BigInteger>> feeds = [];
    private readonly Dictionary<NodeId, List<BigInteger>> smallKWhere = [];

    public void Run()
    {
        foreach (NodeId id in body.Ids.Reverse().Where(id => body[id].HasIndex))
        {
            Node node = body[id];
            IEnumerable<BigInteger> fed = feeds.TryGetValue(id, out var smallK) ? smallK : [];
            if (node.Type is { Range: { } range }
                && (IsNarrowing(node) ? fed.Concat(SmallKWhere(node.When!.Value)) : fed).Any(k => Overflows(id, range, k)))
            {
                throw new ObstacleException(Obstacle.Hash, id);
            }

            if (node.Kind is NodeKind.Remainder or NodeKind.Mask or NodeKind.ShiftRight)
            {
                fed = fed.Concat(SmallKWhere(node.When!.Value));
            }

            PassOn(node, [.. fed]);
        }
    }

    private void PassOn(Node node, List<BigInteger> smallK)
    {
        if (smallK.Count == 0)
        {
            return;
        }

        if (node.Kind == NodeKind.Choose)
        {
            Predicate predicate = expander.PredicateOf(node.Operands[0]);
            Feed(node.Operands[1], Among(smallK, predicate.Possible));
            Feed(node.Operands[2], Among(smallK, predicate.Not.Possible));
        }
        else
        {
            Slices.NumericOperands(node).ToList().ForEach(operand => Feed(operand, smallK));
        }
    }

    private void Feed(NodeId id, IEnumerable<BigInteger> smallK) =>
        (feeds[id] = feeds.TryGetValue(id, out var earlier) ? earlier : []).UnionWith(smallK);

    private static List<BigInteger> Among(IEnumerable<BigInteger> candidates, QuasiPolynomial set) =>
        [.. candidates.Where(k => set.Contains(k))];

    private List<BigInteger> SmallKWhere(NodeId when)
    {
        if (!smallKWhere.TryGetValue(when, out var smallK))
        {
            var all = Enumerable.Range(-LargestSmallK, (2 * LargestSmallK) + 1).Select(k => (BigInteger)k);
            smallKWhere[when] = smallK = Among(Among(all, expander.Callable), expander.PredicateOf(when).Possible);
        }

        return smallK;
    }

    private bool IsNarrowing(Node node) =>
        node.Kind == NodeKind.Convert && node.Type!.Bits < body[node.Operands[0]].Type!.Bits;

    // An unsigned step that goes below zero is no overflow here, as the expansion follows that exactly.
    private bool Overflows(NodeId id, IntegerRange range, BigInteger k) => expander.Number(id).Cases().Any(value =>
        value.InKAlone?.At(k).Numerator is { } number
            && (number > range.Max || number < (range.Min.IsZero ? -range.Max - 1 : range.Min)));
}
