using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Proves for which arguments a closed form can be worked out in machine words.</summary>
internal static class FastPathPlanner
{
    private const int MostAddends = 16;
    private const int MostFilterOperations = 256;

    /// <summary>Null if there are none worth the code.</summary>
    public static FastPathPlan? Plan(ClosedFormPlan plan, SumMethod sum, Target target)
    {
        ClosedForm form = plan.Form;
        int filterOperations = form.Addends.SelectMany(plan.FiltersOf).Sum(filter => filter.Size);
        if (form.Addends.Count is 0 or > MostAddends
            || filterOperations > MostFilterOperations
            || !form.Addends.All(HasOrdinaryWeight))
        {
            return null;
        }

        bool wantsWideTotal = !sum.IsInverse && !sum.Total.IsFloating && sum.Total.Bits is null or > 64;
        bool canUseInt128 = target.HasInt128 && form.IsWhole && form.Addends.All(CoefficientTables.EntriesFitInt64);
        NumberType word = wantsWideTotal && canUseInt128 ? NumberType.Int128 : NumberType.Int64;
        IntegerRange range = SafeRange(form, word.Bits!.Value);
        if (range.Max <= range.Min)
        {
            return null;
        }

        HashSet<int> factors = [.. form.Addends.SelectMany(addend => addend.Product.Factors)];
        Combination combination = form.IsWhole ? PlanWhole(plan, word, target) : PlanRounded(form, range);

        // An integer that is to be multiplied in double must be exact there.
        var bounds =
            from input in plan.Passed
            let type = plan.Inputs[input].Type
            where factors.Contains(input) && !type!.IsFloating && !(form.IsWhole && type == word)
            select (input, IntegerRange.Signed(form.IsWhole ? 64 : 54));

        return new FastPathPlan(
            word, range, [.. bounds], [.. form.Addends.Select(addend => DivisionOf(addend, word))], combination);
    }

    private static bool HasOrdinaryWeight(Addend addend) => Math.Abs(addend.Weight.ToDouble()) is > 1e-200 and < 1e200;

    private static bool HasInputs(ClosedForm form) => form.Addends.Any(addend => addend.Product.Factors.Count > 0);

    private static int BitsToAdd(ClosedForm form) => Integers.Bits(form.Addends.Count - 1);

    // Each P over the odd part of its denominator gets half the word, so that a difference of two fits.
    // It gets less if it is to be rounded, or to be added to others without a test.
    private static IntegerRange SafeRange(ClosedForm form, int wordBits)
    {
        int bits = wordBits - 2 - (!form.IsWhole ? 1 : HasInputs(form) ? 0 : BitsToAdd(form));
        BigInteger Bound(Addend addend) =>
            BigIntegers.ShiftRight(addend.Denominator, Integers.Twos(addend.Denominator)) * ((BigInteger.One << bits) - 1);
        return form.Addends.Aggregate(IntegerRange.Signed(63), (soFar, addend) => addend.Within(Bound(addend), soFar));
    }

    private static ExactDivision DivisionOf(Addend addend, NumberType word)
    {
        int twos = Integers.Twos(addend.Denominator);
        return new ExactDivision(Integers.Inverse(BigIntegers.ShiftRight(addend.Denominator, twos), word.Bits!.Value), twos);
    }

    private static WholeCombination PlanWhole(ClosedFormPlan plan, NumberType word, Target target)
    {
        ClosedForm form = plan.Form;
        BigInteger divisor = form.Addends[0].Weight.Denominator;
        if (!HasInputs(form))
        {
            return new WholeCombination(divisor, [], SafeEstimate: null);
        }

        // A little below the largest word, which leaves room for the roundings of the estimate.
        bool isLong = word == NumberType.Int64;
        return new WholeCombination(
            divisor, target.HasIntrinsics && isLong ? LengthTests(plan) : [], SafeEstimate: isLong ? 9.2e18 : 1.7e38);
    }

    // Each product gets an equal share of the word. Only inputs of one type are joined by |, as others would draw a
    // warning.
    private static List<LengthTest> LengthTests(ClosedFormPlan plan)
    {
        IReadOnlyList<Addend> addends = plan.Form.Addends;
        int lowestDegree = addends.Select(addend => addend.Product.Factors.Count).Where(degree => degree > 0).Min();
        var tests =
            from i in Enumerable.Range(0, addends.Count)
            group i by Math.Max(lowestDegree, addends[i].Product.Factors.Count) into ofDegree
            from inputs in ofDegree.SelectMany(i => addends[i].Product.Factors)
                .Distinct()
                .GroupBy(input => plan.Inputs[input].Type)
            select new LengthTest([.. ofDegree], [.. inputs], ofDegree.Key, 63 - BitsToAdd(plan.Form));
        return [.. tests];
    }

    // After step i, the low part is at most 2i u of the size, and a step errs by at most 4u of that, where u = 2^-53.
    // Twice the total of those errors covers the roundings in the size and in the test.
    private static RoundedCombination PlanRounded(ClosedForm form, IntegerRange range)
    {
        int steps = form.Addends.Max(addend => addend.Product.Factors.Count) + 3 + form.Addends.Count;
        return new RoundedCombination(
            [.. form.Addends.Select(
                addend => new Weight(Precision.Double.Round(addend.Weight), Precision.Double.RoundRest(addend.Weight)))],
            [.. form.Addends.Select(addend => addend.Within(addend.Denominator << 52, range) == range)],
            Tolerance: 8.0 * (steps + 1) * (steps + 1) * Rounding.RoundoffSquared,
            OneOperationOf(form));
    }

    // One multiplication or division of exact doubles is correctly rounded as it stands.
    private static OneOperation? OneOperationOf(ClosedForm form) => form.Addends switch
    {
        [{ Product.Factors.Count: 0, Weight: var weight }] when Precision.Double.Holds(weight) =>
            new(weight.ToDouble(), Divides: false),
        [{ Product.Factors.Count: 0, Weight: var weight }] when Precision.Double.Holds(1 / weight) =>
            new((1 / weight).ToDouble(), Divides: true),
        [{ Product.Factors.Count: 1, Weight: var weight }] when weight == 1 => new(Constant: null, Divides: false),
        _ => null,
    };
}
