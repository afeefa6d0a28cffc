using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Where a sum that has passed a budget cannot come back within it.</summary>
/// <param name="Interval">Null if no such k could be found.</param>
/// <param name="NotNegative">The inputs that must not be negative for that.</param>
internal sealed record RisingRange(Piece? Interval, IReadOnlyList<int> NotNegative);

/// <summary>Finds k at which a term is certainly not negative. There its sum only rises, and crosses a budget once.</summary>
/// <param name="term">The term.</param>
/// <param name="assumed">The inputs that generated code will have seen not to be negative.</param>
internal sealed class SignAnalysis(ExpandedTerm term, ISet<int> assumed)
{
    private const int Deepest = 32;

    private readonly Dictionary<(NodeId, Comparison?), QuasiPolynomial> known = [];

    public static RisingRange Of(ClosedFormPlan plan, ExpandedTerm term)
    {
        List<int> signed = SignedFactors(plan, plan.Form.Addends);
        HashSet<int> assumed = [.. signed.Select(input => plan.Inputs[input].CopyOf ?? input)];
        return new RisingRange(new SignAnalysis(term, assumed).LongestInterval(), signed);
    }

    /// <summary>
    /// Where no term is less than the one before, as in price * k - discount. The sum may fall at first, but once it has
    /// passed a budget it stays beyond it. That is so if no power of the sum above the first has a negative coefficient.
    /// </summary>
    public static RisingRange WhereTermsGrow(ClosedFormPlan plan, ExpandedTerm term)
    {
        bool Grows(Addend addend) => plan.FiltersOf(addend).All(filter => filter is FlagFilter)
            && addend.LastPiece is { Classes: [var only] }
            && only.Numerators.Skip(2).All(coefficient => (addend.Weight * coefficient).Numerator.Sign >= 0);

        IReadOnlyList<Addend> addends = plan.Form.Addends;
        Piece everywhere = term.Everywhere.Pieces[0];
        BigInteger first = addends.Select(addend => addend.Prefix.Count > 1 ? addend.LastPiece.First!.Value + 1 : 0)
            .Append(everywhere.First ?? 0)
            .Append(0)
            .Max();
        return new RisingRange(
            addends.All(Grows) ? everywhere with { First = first } : null,
            SignedFactors(plan, addends.Where(addend => addend.LastPiece.Degree > 1)));
    }

    private static List<int> SignedFactors(ClosedFormPlan plan, IEnumerable<Addend> addends) =>
    [
        .. addends.SelectMany(addend => addend.Product.Factors
            .Where(input => !plan.Inputs[input].Type!.IsUnsigned && addend.Product.Exponent(input) % 2 != 0)).Distinct(),
    ];

    // The interval of such k that has the most from 0 on. Null if none can be found within the limits.
    private Piece? LongestInterval()
    {
        try
        {
            return Where(term.Body.Result, null, depth: 0).Pieces
                .Where(piece => piece is { Period: 1, Degree: 0 })
                .OrderBy(piece => piece.Last is null)
                .ThenBy(piece => piece.Last - BigInteger.Max(0, piece.First ?? 0))
                .LastOrDefault();
        }
        catch (LimitException)
        {
            return null;
        }
    }

    private static QuasiPolynomial Either(QuasiPolynomial a, QuasiPolynomial b) => (a + b).Support();

    // Given that the innermost comparison around the node has turned out as it must for the node to be used.
    private QuasiPolynomial Where(NodeId id, Comparison? given, int depth)
    {
        if (!known.TryGetValue((id, given), out QuasiPolynomial? set))
        {
            set = ByAddends(term.Numbers[id]);
            if (set.Constant != 1 && given is var (larger, smaller))
            {
                set = Either(set, ByAddends(term.Numbers[id] - term.Numbers[larger] + term.Numbers[smaller]));
            }

            bool canLookInside = depth < Deepest && !term.InputOf.ContainsKey(id) && !term.Powers.Contains(id);
            known[(id, given)] = set = set.Constant != 1 && canLookInside
                ? Either(set, ByOperands(term.Body[id], given, depth + 1))
                : set;
        }

        return set;
    }

    private QuasiPolynomial ByAddends(Expansion value)
    {
        bool HasNoSign(Monomial product) => product.Factors.All(input =>
            assumed.Contains(input) || term.Inputs[input].Type!.IsUnsigned || product.Exponent(input) % 2 == 0);

        return value.Addends.Aggregate(term.Everywhere, (set, addend) =>
            set * (HasNoSign(addend.Product) ? addend.Coefficient : addend.Coefficient.Abs() * -1).IsNegative().Complement());
    }

    private QuasiPolynomial ByOperands(Node node, Comparison? given, int depth)
    {
        QuasiPolynomial Operand(int i) => Where(node.Operands[i], given, depth);
        switch (node.Kind)
        {
            case NodeKind.Multiply when node.Operands[0] == node.Operands[1]:
            case NodeKind.Power when term.Numbers[node.Operands[1]].Constant is { Numerator.IsEven: true }:
                return term.Everywhere;
            case NodeKind.Add or NodeKind.Multiply or NodeKind.Divide or NodeKind.Quotient:
                return Operand(0) * Operand(1);
            case NodeKind.Convert:
                return Operand(0);
            case NodeKind.Choose:
                Predicate choice = term.Predicates[node.Operands[0]];
                Comparison? holds = ComparisonOf(node.Operands[0]);
                Comparison? fails = holds is var (larger, smaller) ? new(smaller, larger) : null;
                return Either(choice.Possible.Complement(), Where(node.Operands[1], holds ?? given, depth))
                    * Either(choice.Not.Possible.Complement(), Where(node.Operands[2], fails ?? given, depth));
            default:
                return term.Everywhere * 0;
        }
    }

    private Comparison? ComparisonOf(NodeId condition) => term.Body[condition] switch
    {
        { HasIndex: false } => null,
        { Kind: NodeKind.Less or NodeKind.LessOrEqual or NodeKind.Order, Operands: [var left, var right] } => new(right, left),
        { Kind: NodeKind.Not, Operands: [var only] } when ComparisonOf(only) is var (larger, smaller) => new(smaller, larger),
        _ => null,
    };

    /// <summary>One number is at least another.</summary>
    private sealed record Comparison(NodeId Larger, NodeId Smaller);
}
