using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Expanding;

/// <summary>
/// Works out what each node of a term is, as a function of k and the inputs.
/// A node without k that is not a polynomial, or that might round, becomes an input itself.
/// </summary>
internal sealed class Expander
{
    private readonly TermBody body;
    private readonly bool leavesOutPowers;
    private readonly Dictionary<NodeId, Obstacle> leftOut = [];
    private readonly HashSet<NodeId> powers = [];
    private readonly HashSet<NodeId> leftToCSharp;
    private readonly Dictionary<NodeId, Expansion> numbers = [];
    private readonly Dictionary<NodeId, Predicate> predicates = [];
    private readonly Dictionary<NodeId, int> inputs = [];
    private readonly SortedSet<int> cancelled = [];
    private readonly HashSet<NodeId> compared;
    private readonly HashSet<NodeId> roundingMatters;
    private readonly NodeArithmetic arithmetic;
    private readonly Comparisons comparisons;
    private readonly RoundingCheck rounding;

    private Expander(TermBody body, ExpansionOptions options, Limits limits)
    {
        (this.body, leftToCSharp) = (body, [.. options.LeftToCSharp]);
        leavesOutPowers = options.LeavesOutPowers;
        Everywhere = new QuasiPolynomial([new(options.Range?.Min, options.Range?.Max, [RationalPolynomial.One])], limits);
        Callable = Everywhere.Within(options.TermRange);
        compared = Slices.Compared(body);
        roundingMatters = Slices.WhoseRoundingMatters(body);
        arithmetic = new NodeArithmetic(this);
        comparisons = new Comparisons(Values, Everywhere);
        rounding = new RoundingCheck(body, this);
    }

    public RunTimeValues Values { get; } = new();

    /// <summary>The set of all the k that the term is expanded for.</summary>
    public QuasiPolynomial Everywhere { get; }

    /// <summary>Those of them that the term could be called with. Only there can it disagree with a formula.</summary>
    public QuasiPolynomial Callable { get; }

    public Expansion Number(NodeId id) => numbers[id];

    public Predicate PredicateOf(NodeId id) => predicates[id];

    /// <summary>Null unless the node has become an input.</summary>
    public int? InputOf(NodeId id) => inputs.TryGetValue(id, out int input) ? input : null;

    public Expansion Constant(Fraction value) => Expansion.Of(Everywhere * value);

    /// <summary>Throws an ObstacleException where the term has no expansion within the limits.</summary>
    public static ExpandedTerm Run(TermBody body, ExpansionOptions options, Limits limits) =>
        new Expander(body, options, limits).Run();

    private ExpandedTerm Run()
    {
        foreach (NodeId id in body.Ids)
        {
            try
            {
                Node node = body[id];
                FollowPowers(id, node);
                if (node.Kind is NodeKind.Value or NodeKind.NotFinite || leftToCSharp.Contains(id) || !TryExpand(id, node))
                {
                    MakeInput(id, node);
                }
            }
            catch (Exception failure) when (ObstacleException.From(failure) is { } found)
            {
                throw new ObstacleException(found.Obstacle, id);
            }
        }

        return new(
            body, Everywhere,
            Callable,
            numbers, predicates, inputs, Values.Inputs, Values.Conditions,
            rounding.Doubts, rounding.ExactWithin, cancelled)
        {
            LeftOut = leftOut,
            Powers = powers,
        };
    }

    // What has been left out may only be added, multiplied or chosen. A comparison or a cast would need its value.
    private void FollowPowers(NodeId id, Node node)
    {
        if (node.Operands.Any(powers.Contains))
        {
            bool distributes =
                node.Kind is NodeKind.Add or NodeKind.Subtract or NodeKind.Negate or NodeKind.Multiply or NodeKind.Choose;
            Obstacle.Expression.ThrowUnless(distributes || node.MayBeRealPower);
            powers.Add(id);
        }
    }

    private bool TryExpand(NodeId id, Node node)
    {
        bool canBeInput = node.Expression is not null;
        if (canBeInput && node is { HasValues: true, Kind: NodeKind.Less or NodeKind.LessOrEqual or NodeKind.Equal })
        {
            return false;
        }

        try
        {
            if (node.IsCondition)
            {
                predicates[id] = ExpandCondition(node);
                return true;
            }

            return node.Type is not null && TryExpandNumber(id, node);
        }
        catch (Exception failure) when (leavesOutPowers && node.MayBeRealPower
            && ObstacleException.From(failure) is { } found && found.Obstacle != Obstacle.ZeroDivisor)
        {
            numbers[id] = Constant(0);
            leftOut[id] = found.Obstacle;
            powers.Add(id);
            return true;
        }
        catch (ObstacleException) when (canBeInput)
        {
            return false;
        }
        catch (LimitException) when (canBeInput && node.Kind == NodeKind.Power)
        {
            return false;
        }
    }

    private void MakeInput(NodeId id, Node node)
    {
        if (node.Type is null && !node.IsCondition)
        {
            // Such as an enum or an object. It can only be an operand of something that C# evaluates.
            return;
        }

        int input = inputs[id] = Values.Add(id, node);
        if (node.IsCondition)
        {
            predicates[id] = Values.PredicateOf(new FlagFilter(input, Holds: true), Everywhere);
        }
        else
        {
            numbers[id] = Expansion.Of(new([input], []), Everywhere);
        }
    }

    private bool TryExpandNumber(NodeId id, Node node)
    {
        numbers[id] = node.Kind switch
        {
            NodeKind.Constant => Constant(node.Number!),
            NodeKind.Divide when powers.Contains(node.Operands[1]) => throw new ObstacleException(Obstacle.VaryingDivisor),
            NodeKind.Power when powers.Contains(id) => throw new ObstacleException(Obstacle.Exponent),
            NodeKind.Folded => roundingMatters.Contains(id) || leavesOutPowers
                ? Constant(node.Number!)
                : Number(node.Operands[0]),
            NodeKind.Index => Expansion.Of(Everywhere.Everywhere(RationalPolynomial.X)),
            NodeKind.Choose => PredicateOf(node.Operands[0]).Choose(Number(node.Operands[1]), Number(node.Operands[2])),
            NodeKind.Convert => Converted(id, node),
            _ => arithmetic.Apply(node),
        };

        bool isSensitive = node.IsFloating && roundingMatters.Contains(id);
        List<int> lost = isSensitive ? FloatingInputsLostIn(id, node) : [];
        if (lost.Count > 0 && compared.Contains(id))
        {
            return node.HasIndex ? throw new ObstacleException(Obstacle.FloatingCondition) : false;
        }

        cancelled.UnionWith(lost);
        bool mayRound = isSensitive && !rounding.Measure(id);

        // With constants alone, a bound on the error will do. Otherwise C# has to say what it comes to.
        return !(mayRound && node is { HasValues: true, Expression: not null });
    }

    // In the formula 0 * x is 0, but in C# it is NaN if x is not finite.
    private List<int> FloatingInputsLostIn(NodeId id, Node node) =>
        node.Kind is NodeKind.Add or NodeKind.Subtract or NodeKind.Multiply
            ? [.. node.Operands.SelectMany(operand => Number(operand).Values)
                .Except(Number(id).Values)
                .Where(input => !Values.IsInteger(input))]
            : [];

    private Expansion Converted(NodeId id, Node cast)
    {
        NodeId operand = cast.Operands[0];
        if (!body[operand].IsFloating || cast.IsFloating)
        {
            return Number(operand);
        }

        bool hasFloatingValue = !Number(operand).Values.All(Values.IsInteger);
        Expansion whole = arithmetic.Whole(
            Number(operand), cast, hasFloatingValue ? Obstacle.RoundsEachTerm : Obstacle.TruncatesFraction);
        Obstacle.RoundsBeforeCast.ThrowUnless(rounding.IsExactWhereWhole(operand));
        rounding.ExactWithin[id] = RoundingCheck.Below(body[operand].Type!.Precision!.Bits);
        return whole;
    }

    private Predicate ExpandCondition(Node node)
    {
        switch (node.Kind)
        {
            case NodeKind.Constant:
                return Predicate.Of(Everywhere * node.Number!);
            case NodeKind.Not:
                return PredicateOf(node.Operands[0]).Not;
            case NodeKind.And:
                return PredicateOf(node.Operands[0]).And(PredicateOf(node.Operands[1]));
            default:
                Expansion difference = Number(node.Operands[0]) - Number(node.Operands[1]);
                Predicate predicate = comparisons.Compare(node, difference);
                predicate = comparisons.UnlessNaN(predicate, Number(node.Operands[0]), Number(node.Operands[1]));
                if (node.Kind != NodeKind.Order && body[node.Operands[0]].IsFloating)
                {
                    rounding.FindDoubts(node, difference);
                }

                return predicate;
        }
    }
}
