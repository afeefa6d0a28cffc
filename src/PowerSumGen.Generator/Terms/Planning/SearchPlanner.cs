using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Where the search of an inverse starts, and where it may give up.</summary>
/// <param name="Degree">Of the sum, for large k.</param>
/// <param name="Leading">The coefficient of that power, as a multiple of each addend's product.</param>
/// <param name="Second">The same for the next power.</param>
/// <param name="UpperBound">Null unless nothing else bounds the answer.</param>
internal sealed record SearchPlan(
    int Degree,
    IReadOnlyList<(double Multiple, Addend Addend)> Leading,
    IReadOnlyList<(double Multiple, Addend Addend)> Second,
    UpperBound? UpperBound);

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

    public static SearchPlan Plan(ClosedFormPlan plan, SumMethod sum)
    {
        // The guess is for large k, so it leaves out what ends at a cut.
        List<Addend> lasting = [.. plan.Form.Addends.Where(
            addend => plan.FiltersOf(addend).All(filter => filter is FlagFilter || !filter.KeepsLowerK))];
        int degree = lasting.Select(addend => LastPiece(addend).Degree).Append(1).Max();
        List<(double, Addend)> Coefficient(int power) =>
        [
            .. from addend in lasting
               let multiple = (addend.Weight
                   * new Fraction(LastPiece(addend).Classes[0].Numerator(power), addend.Denominator)).ToDouble()
               where multiple != 0
               select (multiple, addend),
        ];

        // A constant term says nothing of a difference.
        bool isUnbounded = sum is { Last: null, Index.Range: null };
        return new SearchPlan(
            degree,
            Coefficient(degree),
            degree > 1 ? Coefficient(degree - 1) : [],
            isUnbounded ? UpperBoundOf(plan, sum) : null);
    }

    private static Piece LastPiece(Addend addend) => addend.Prefix[addend.Prefix.Count - 1];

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
