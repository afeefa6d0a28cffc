using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Where the search of an inverse starts, and where it may give up.</summary>
/// <param name="Degree">Of the sum, for large k.</param>
/// <param name="Leading">The coefficient of that power, as a multiple of each addend's product.</param>
/// <param name="Second">The same for the next power.</param>
/// <param name="UpperBound">Null unless nothing else bounds the answer.</param>
/// <param name="Windows">Where the quick search is right.</param>
/// <param name="LargestExactLeft">Up to here, what the quick search finds to be left is exact, and fits its type.</param>
/// <param name="Pieces">What the exact search needs if terms can be negative, unless their pattern is too long.</param>
/// <param name="Walk">What comes before that search if terms can be negative, however long their pattern. Otherwise null.</param>
/// <param name="Rising">Where the exact search needs no pieces, as no term from there on is negative.</param>
/// <param name="Solution">What confirms an answer that has been solved for. Null if the inverse only searches.</param>
internal sealed record SearchPlan(
    int Degree,
    IReadOnlyList<(double Multiple, Addend Addend)> Leading,
    IReadOnlyList<(double Multiple, Addend Addend)> Second,
    UpperBound? UpperBound,
    IReadOnlyList<Window> Windows,
    BigInteger LargestExactLeft,
    Pieces? Pieces,
    Window? Walk,
    RisingRange? Rising,
    FastPathPlan? Solution);

/// <summary>The k among which a sum crosses a budget only once, if some inputs are not negative.</summary>
internal sealed record Window(IntegerRange Range, IReadOnlyList<int> NotNegative);

/// <summary>Between these ends and the edges of these filters, the sum is a polynomial on each residue class.</summary>
internal sealed record Pieces(int Degree, int Period, IReadOnlyList<BigInteger> Ends, IReadOnlyList<Filter> Filters);

/// <summary>
/// A sum that is within the budget at 2^n stays within it. n is Bits, plus multiples of the lengths of some numbers.
/// </summary>
/// <param name="Bits">Covers the constants, and every number of fixed width.</param>
/// <param name="OfFirst">The multiple of the length of first.</param>
/// <param name="OfBudget">That of the budget.</param>
/// <param name="OfInputs">That of each BigInteger input.</param>
internal sealed record UpperBound(int Bits, int OfFirst, int OfBudget, IReadOnlyList<(int Input, int Multiple)> OfInputs);

internal static class SearchPlanner
{
    // Enough for a double, as an integer times 2^-1074.
    private const int BitsOfDouble = 2100;

    // Among these k, the steps of a search on long cannot overflow.
    private static readonly IntegerRange InWords = new(-(1L << 61), 1L << 61);

    public static SearchPlan Plan(ClosedFormPlan plan, SumMethod sum, ExpandedTerm term)
    {
        // The guess is for large k, so it leaves out what ends at a cut.
        List<Addend> lasting = [.. plan.Form.Addends.Where(
            addend => plan.FiltersOf(addend).All(filter => filter is FlagFilter || !filter.KeepsLowerK))];
        int degree = lasting.Select(addend => addend.LastPiece.Degree).Append(1).Max();
        List<(double, Addend)> Coefficient(int power) =>
        [
            .. from addend in lasting
               let classes = addend.LastPiece.Classes
               let numerators = classes.Aggregate(BigInteger.Zero, (all, one) => all + one.Numerator(power))
               let multiple = (addend.Weight * new Fraction(numerators, addend.Denominator * classes.Count)).ToDouble()
               where multiple != 0
               select (multiple, addend),
        ];

        RisingRange rising = SignAnalysis.Of(plan, term);
        bool alwaysRises = rising is { NotNegative.Count: 0, Interval: { } interval }
            && interval.First == sum.Range?.Min
            && interval.Last == sum.Range?.Max;
        List<Window> everywhere = [.. WindowOf(new(term.Everywhere.Pieces[0], []), sum)];

        // A constant term says nothing of a difference.
        bool isUnbounded = sum is { Last: null, Index.Range: null };
        return new SearchPlan(
            degree,
            Coefficient(degree),
            degree > 1 ? Coefficient(degree - 1) : [],
            isUnbounded ? UpperBoundOf(plan, sum) : null,
            alwaysRises ? everywhere : WindowsOf(rising, plan, sum, term),
            LargestExactLeft(sum.Total),
            alwaysRises ? null : PiecesOf(plan),
            alwaysRises ? null : everywhere.SingleOrDefault(),
            rising.Interval is { } upward && upward.Last == sum.Range?.Max ? rising : null,
            SolutionPlanner.Plan(plan, sum, degree, rising));
    }

    private static List<Window> WindowsOf(RisingRange rising, ClosedFormPlan plan, SumMethod sum, ExpandedTerm term)
    {
        bool Covers(Window outer, Window inner) => outer.Range.Min <= inner.Range.Min
            && outer.Range.Max >= inner.Range.Max
            && !outer.NotNegative.Except(inner.NotNegative).Any();

        List<Window> windows = [.. WindowOf(rising, sum), .. WindowOf(SignAnalysis.WhereTermsGrow(plan, term), sum)];
        return windows is not [var one, var other] ? windows
            : Covers(one, other) ? [one]
            : Covers(other, one) ? [other]
            : windows;
    }

    private static IEnumerable<Window> WindowOf(RisingRange rising, SumMethod sum)
    {
        var range = new IntegerRange(
            BigInteger.Max(rising.Interval?.First ?? InWords.Min, InWords.Min),
            BigInteger.Min(rising.Interval?.Last ?? InWords.Max, InWords.Max));
        bool isOutOfReach = range.Min > sum.Index.Range?.Max;
        return rising.Interval is null || range.Max <= range.Min || isOutOfReach ? [] : [new Window(range, rising.NotNegative)];
    }

    private static BigInteger LargestExactLeft(NumberType budget)
    {
        BigInteger exactInDouble = (BigInteger.One << Precision.Double.Bits) - 1;
        return BigInteger.Min(exactInDouble, budget.IsNative ? int.MaxValue : budget.Range?.Max ?? exactInDouble);
    }

    // Null if the addends together repeat too rarely for each residue class to be searched.
    private static Pieces? PiecesOf(ClosedFormPlan plan)
    {
        List<Piece> all = [.. plan.Form.Addends.SelectMany(addend => addend.Prefix)];
        BigInteger period = all.Aggregate(BigInteger.One, (soFar, piece) => BigIntegers.Lcm(soFar, piece.Period));
        var ends = plan.Form.Addends.SelectMany(addend => addend.Prefix.Skip(1)).Select(piece => piece.First!.Value - 1);
        var filters = plan.Form.Addends.SelectMany(addend => addend.Product.Outcomes)
            .Select(outcome => plan.Conditions[outcome.Condition]);
        return period > Limits.Period ? null : new Pieces(
            all.Select(piece => piece.Degree).Append(1).Max(),
            (int)period,
            [.. ends.Distinct().OrderBy(end => end)],
            [.. filters.Distinct().Where(filter => filter is not FlagFilter)]);
    }

    // By Cauchy, no root of a polynomial with integer coefficients is more than 1 above the largest of them.
    // Those of the sum less the budget are made of our constants, the inputs, and P at first and at each cut.
    private static UpperBound UpperBoundOf(ClosedFormPlan plan, SumMethod sum)
    {
        IReadOnlyList<Addend> addends = plan.Form.Addends;
        int degree = addends.SelectMany(addend => addend.Prefix).Select(piece => piece.Degree).Append(1).Max();
        List<Filter> filters = [.. addends.SelectMany(plan.FiltersOf).Distinct()];
        List<Summand> inCuts = [.. filters.SelectMany(SummandsOf)];
        BigInteger cutConstants = inCuts.Aggregate(
            BigInteger.One, (all, summand) => all + BigInteger.Abs(summand.Coefficient));

        int MultipleOf(int input) => addends.Select(addend => addend.Product.Exponent(input)).Append(0).Max()
            + (degree * inCuts.Select(summand => summand.Factors.Count(factor => factor == input)).Append(0).Max());

        var inputs = plan.Passed.Select(input => (Input: input, plan.Inputs[input].Type, Multiple: MultipleOf(input)))
            .Where(input => input.Multiple > 0)
            .ToList();
        int bits = Integers.Bits(SizeOfConstants(plan.Form))
            + 8
            + (degree * (Integers.Bits(cutConstants) + 2))
            + BitsOf(sum.Total)
            + inputs.Sum(input => input.Multiple * BitsOf(input.Type!));
        var ofInputs = inputs.Where(input => input.Type == NumberType.BigInteger)
            .Select(input => (input.Input, input.Multiple));
        return new UpperBound(bits, degree, sum.Total == NumberType.BigInteger ? 1 : 0, [.. ofInputs]);
    }

    // The length of a BigInteger is measured at run time, to within this.
    private static int BitsOf(NumberType type) => type.IsFloating ? BitsOfDouble : type.Bits ?? 2;

    private static IEnumerable<Summand> SummandsOf(Filter filter) => filter switch
    {
        BoundFilter bound => bound.Bound.Summands,
        LinearFilter linear => linear.Intercept.Summands,
        RealFilter real => [new Summand(1, new([real.Input]))],
        _ => [],
    };

    private static BigInteger SizeOfConstants(ClosedForm form)
    {
        BigInteger common = form.CommonDenominator(), size = common;
        foreach (Addend addend in form.Addends)
        {
            BigInteger largestCoefficients = addend.Prefix.SelectMany(piece => piece.Classes)
                .Max(polynomial =>
                    polynomial.Numerators.Aggregate(BigInteger.Zero, (all, one) => all + BigInteger.Abs(one)));
            size += addend.Prefix.Max(piece => BigInteger.Abs(piece.First ?? 0) + piece.Period);
            size += BigInteger.Abs((addend.Weight * common).Numerator) * largestCoefficients;
        }

        return size;
    }
}
