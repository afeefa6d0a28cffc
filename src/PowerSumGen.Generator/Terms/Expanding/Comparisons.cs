using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Expanding;

/// <summary>
/// Where an expansion is negative: intervals if it has k alone, and filters if it has run-time values too.
/// </summary>
internal sealed class Comparisons(RunTimeValues values, QuasiPolynomial everywhere)
{
    // One comparison, such as k / 3 < cap, needs a filter for each different polynomial that it is made of.
    private const int MostForms = 16;

    // A filter is written out wherever it is used, in methods whose stack frames must stay small.
    private const int LargestFilter = 34;

    private readonly HashSet<(NodeId, NodeId)> comparedWithValues = [];

    public Predicate Compare(Node comparison, Expansion difference)
    {
        var (left, right) = (comparison.Operands[0], comparison.Operands[1]);
        if (comparison.HasIndex && difference.Values.Any())
        {
            comparedWithValues.Add(left.Position < right.Position ? (left, right) : (right, left));
        }

        return comparedWithValues.Count > Limits.Comparisons ? throw new ObstacleException(Obstacle.TooManyConditions)
            : comparison.Kind == NodeKind.Equal
                ? IsNegative(difference, orZero: true).And(IsNegative(difference * -1, orZero: true))
            : IsNegative(difference, orZero: comparison.Kind == NodeKind.LessOrEqual);
    }

    /// <summary>A value that is on both sides drops out of their difference, but no comparison with NaN holds.</summary>
    public Predicate UnlessNaN(Predicate comparison, Expansion left, Expansion right)
    {
        foreach (int input in left.Values.Intersect(right.Values).Where(input => !values.IsInteger(input)))
        {
            QuasiPolynomial Uses(Expansion side) => side.Addends
                .Where(addend => addend.Product.Exponent(input) > 0)
                .Aggregate(everywhere * 0, (set, addend) => set + addend.Coefficient.Support())
                .Support();
            var onBothSides = new Predicate(
                Expansion.ByCases(left, right, (a, b) => Expansion.Of(Uses(a) * Uses(b))),
                Expansion.ByCases(left, right, (a, b) => Expansion.Of((Uses(a) * Uses(b)).Complement())));
            Predicate isNumber =
                values.PredicateOf(new RealFilter(Side.AtMost, input, false, double.NegativeInfinity), everywhere);
            comparison = comparison.And(onBothSides.And(isNumber.Not).Not);
        }

        return comparison;
    }

    private Predicate IsNegative(Expansion difference, bool orZero)
    {
        if (difference.FirstCondition is { } condition)
        {
            Predicate Case(Outcome outcome) => IsNegative(difference.Given(outcome), orZero).Times(outcome);
            return Case(new(condition, Holds: true)) + Case(new(condition, Holds: false));
        }

        if (difference.InKAlone is { } inK)
        {
            return Predicate.Of(Sign(inK, orZero));
        }

        return FormsOf(difference).Select(form => IsNegative(form.Polynomials, form.Set, orZero))
            .Aggregate((some, others) => some + others);
    }

    private static QuasiPolynomial Sign(QuasiPolynomial f, bool orZero) =>
        orZero ? f.IsPositive().Complement() : f.IsNegative();

    // The sets of k on which every coefficient is one polynomial, each with the polynomials that are not 0.
    private List<Form> FormsOf(Expansion difference)
    {
        List<Form> forms = [new(everywhere, [])];
        foreach (var (product, coefficient) in difference.Addends)
        {
            List<RationalPolynomial> polynomials = [.. coefficient.Pieces.SelectMany(piece => piece.Classes).Distinct()];
            Obstacle.NotLinear.ThrowUnless(polynomials.Count <= MostForms);
            var split =
                from polynomial in polynomials
                let isThis = coefficient.Select(
                    other => other.Equals(polynomial) ? RationalPolynomial.One : RationalPolynomial.Zero)
                from form in forms
                let set = form.Set * isThis
                where !set.IsZero
                select new Form(
                    set, polynomial.Degree < 0 ? form.Polynomials : [.. form.Polynomials, (product, polynomial)]);
            forms = [.. split];
            Obstacle.NotLinear.ThrowUnless(forms.Count <= MostForms);
        }

        return forms;
    }

    private Predicate IsNegative(List<(Monomial Product, RationalPolynomial InK)> addends, QuasiPolynomial set, bool orZero)
    {
        if (addends.TrueForAll(addend => addend.Product.IsOne))
        {
            QuasiPolynomial holds = Sign(
                set.Everywhere(addends is [var only] ? only.InK : RationalPolynomial.Zero), orZero);
            return new Predicate(Expansion.Of(set * holds), Expansion.Of(set * holds.Complement()));
        }

        Obstacle.NotLinear.ThrowUnless(addends.TrueForAll(addend => addend.InK.Degree <= 1));
        bool areIntegers = addends.SelectMany(addend => addend.Product.Factors).All(values.IsInteger);
        Filter filter = !areIntegers ? RealFilterFor(addends, orZero)
            : orZero ? IntegerFilterFor(addends, sign: -1).Opposite
            : IntegerFilterFor(addends, sign: 1);
        Limits.Require(filter.Size <= LargestFilter, Limit.Size);
        return values.PredicateOf(filter, set);
    }

    // Where sign times the sum of the addends is negative.
    private Filter IntegerFilterFor(List<(Monomial Product, RationalPolynomial InK)> addends, int sign)
    {
        Fraction unit = addends.SelectMany(addend => addend.InK.Coefficients).Aggregate((Fraction)0, Fraction.Gcd) * sign;
        InputSum CoefficientOf(int power) => InputSum.Of(
            from addend in addends
            let coefficient = new Fraction(addend.InK.Numerator(power), addend.InK.Denominator) / unit
            where !coefficient.IsZero
            select new Summand(coefficient.Numerator, new(addend.Product.Factors)));

        InputSum slope = CoefficientOf(1), intercept = CoefficientOf(0);
        if (slope.Summands is [{ Factors.Count: 0, Coefficient: var step }] && BigInteger.Abs(step).IsOne)
        {
            var filter = step.IsOne
                ? new BoundFilter(Side.Below, intercept.Negated())
                : new BoundFilter(Side.Above, intercept);
            if (FitsInt64(filter.Bound)
                || (filter.Bound.Summands is [{ Coefficient.IsOne: true, Factors: [var only] }]
                    && values.Inputs[only].Type!.FitsInt64))
            {
                return filter;
            }
        }

        return new LinearFilter(slope, intercept, IsWide: !FitsInt64(slope) || !FitsInt64(intercept));
    }

    // With room to spare, and at every step on the way.
    private bool FitsInt64(InputSum sum)
    {
        BigInteger? SizeOf(int input) =>
            values.Inputs[input].Type!.Range is { } range ? BigInteger.Max(-range.Min, range.Max) : null;
        var sizes =
            from summand in sum.Summands
            let coefficient = (BigInteger?)BigInteger.Abs(summand.Coefficient)
            select summand.Factors.Aggregate(coefficient, (size, input) => size * SizeOf(input));
        return sizes.Aggregate((BigInteger?)1, (total, size) => total + size) < long.MaxValue;
    }

    // Only k, -k or a constant against one value or its negation is sure to compare in C# as it does exactly.
    private static RealFilter RealFilterFor(List<(Monomial Product, RationalPolynomial InK)> addends, bool orZero)
    {
        RationalPolynomial rest = addends.Find(addend => addend.Product.IsOne).InK ?? RationalPolynomial.Zero;
        bool isK = rest is { Degree: 1, Denominator.IsOne: true }
            && rest.Numerator(0).IsZero
            && BigInteger.Abs(rest.Numerator(1)).IsOne;
        bool isDouble = rest.Degree <= 0 && Precision.Double.Holds(rest.At(0));
        if (addends.FindAll(addend => !addend.Product.IsOne) is not [({ Factors: [var input] }, { Degree: 0 } factor)]
            || factor.At(0).Abs != 1
            || !(isK || isDouble))
        {
            throw new ObstacleException(Obstacle.FloatingCondition);
        }

        // From slope * k + sign * value < 0. A constant c stands for k as c or as -c, whichever leaves the value as it is.
        int sign = factor.Numerator(0).Sign, slope = isK ? rest.Numerator(1).Sign : -sign;
        Side side = slope > 0 ? (orZero ? Side.AtMost : Side.Below) : (orZero ? Side.AtLeast : Side.Above);
        return new RealFilter(
            side, input, IsNegated: slope == sign, InPlaceOfK: isK ? null : (rest.At(0) * slope).ToDouble());
    }

    private sealed record Form(QuasiPolynomial Set, List<(Monomial Product, RationalPolynomial InK)> Polynomials);
}
