using static PowerSumGen.Benchmarks.Cases;

namespace PowerSumGen.Benchmarks;

/// <summary>The calls of [SumOf] and [InverseSumOf] that are timed.</summary>
internal static class TermCases
{
    private const string OfCall = "long (long first, long last, long a, long b)";
    private const string OfPurchase = "long (long x, long start, long step)";
    private const string Purchases = "Inputs.Purchases()";

    private static readonly (string Name, string Code)[] Lengths =
        [("257", "257"), ("10^15", "1_000_000_000_000_000")];

    private static readonly (string Name, string Method, string Arguments)[] PowerTerms =
        [("1 / Math.Pow(k, s)", "Weight", "s"), ("c * Math.Pow(r, k)", "Grown", "3, r")];

    public static Case[] RealPowers() =>
    [
        new(
            "`[SumOf]` `1 / Math.Pow(k, s)`, 10,000 terms",
            "loop by hand",
            "double (long n, double s, double r)",
            "Powers.Near(10_000).Take(8).ToArray()",
            "Powers.WeightTotal(1, n, s)",
            "Powers.WeightByHand(n, s)") { IsInReadme = true },
        .. from term in PowerTerms
           from length in Lengths
           select new Case(
               $"`[SumOf]` `{term.Name}`, {length.Name} terms",
               "50 terms by hand",
               "double (long n, double s, double r)",
               $"Powers.Near({length.Code})",
               $"Powers.{term.Method}Total(1, n, {term.Arguments})",
               $"Powers.{term.Method}ByHand(50, {term.Arguments})")
           { IsYardstick = true },
        .. from term in PowerTerms
           from length in Lengths
           select new Case(
               $"`[InverseSumOf]` `{term.Name}`, {length.Name} terms",
               "150 terms by hand",
               "double (double budget, double s, double r)",
               $"Powers.Budgets({length.Code}, isGeometric: {(term.Method == "Grown" ? "true" : "false")})",
               $"Powers.{term.Method}Reach(1, budget, {term.Arguments})",
               $"Powers.{term.Method}ByHand(150, {term.Arguments})")
           { IsYardstick = true },
    ];

    public static Case[] ClosedForms() =>
    [
        Total("a constant quadratic", "Constant", OfRange, "Inputs.Ranges(900_000)") with { IsInReadme = true },
        Total("a guarded quadratic with a helper", "Guarded", OfRange, "Inputs.Ranges(900_000)"),
        new(
            "`[SumOf]` `(k << 3) * k`, whose shift is watched",
            "our total of `8 * k * k`",
            OfRange,
            "Inputs.Ranges(900_000)",
            "Curves.ShiftedTotal(first, last)",
            "Curves.ScaledTotal(first, last)"),
        Total("with two run-time coefficients", "Priced", OfCall, "Inputs.Calls(10_000, 1_000_000, 1_000_000)") with { IsInReadme = true },
        Total("with two tiers", "Tiered", OfCall, "Inputs.Calls(2 * Curves.Tier, 1_000_000, 1_000_000)"),
        Total("`step * Math.Min(k, cap)`", "Capped", OfCall, "Inputs.Calls(10_000, 1_000_000, 10_000)"),
        Total(
            "on `double`, with two coefficients",
            "Real",
            "double (long first, long last, double a, double b)",
            "Array.ConvertAll(Inputs.Calls(10_000, 1_000_000, 1_000_000), call => (call.Item1, call.Item2, call.Item3 / 1009.0, call.Item4 / 1009.0))"),
    ];

    public static Case[] Inverses() =>
    [
        new("`[InverseSumOf]` of `k`", "square-root formula", OfLong, Totals, "Inverses.Row(1, x)", "ByHand.Inverse1(x)")
        {
            IsInReadme = true,
        },
        new(
            "`[InverseSumOf]` of `start + step * k`",
            "quadratic formula",
            OfPurchase,
            Purchases,
            "Inverses.Reach(1, x, start, step)",
            "Inverses.ReachByHand(x, start, step)"),
        new(
            "`[InverseSumOf]` of `start + step * k`, with a cap and what is left",
            "our inverse with neither",
            OfPurchase,
            Purchases,
            "Inverses.Buy(1, 1_000_000_000, x, start, step, out long left) + (left >> 63)",
            "Inverses.Reach(1, x, start, step)"),
        new(
            "`[InverseSumOf]` of the days in a year",
            "a calendar's divisions",
            "long (int days)",
            "Array.ConvertAll(Inputs.Between(0, 3_652_058), days => (int)days)",
            "Inverses.Years(1, days)",
            "Inverses.YearsByHand(days)"),
        new(
            "`[InverseSumOf]` a constant quadratic",
            "bisection on the closed form",
            OfLong,
            Totals,
            "Curves.Reach(1, x)",
            "CurvesByHand.Reach(x)"),
        new(
            "`[InverseSumOf]` a constant quadratic, with a cap and what is left",
            "our inverse with neither",
            OfLong,
            Totals,
            "Curves.Buy(1, 1_000_000, x, out long left) + (left >> 63)",
            "Curves.Reach(1, x)"),
        Crossing("100", budget: 7_000, bill: 5_000),
        Crossing("100,000", budget: 5_800_000, bill: 5_000),
        Crossing("100,000, where the bill takes all the pay", budget: 26_500, bill: 26_070),
    ];

    public static Case[] Loops() =>
    [
        Loop("a rounded `Math.Pow`", "Rounded", "long") with { IsInReadme = true },
        new(
            "`[InverseSumOf]` a rounded `Math.Pow`",
            "loop by hand",
            "long (int first, long budget)",
            "Array.ConvertAll(Inputs.ShortRanges(), range => (range.Item1, Loops.RoundedByHand(range.Item1, range.Item2)))",
            "Loops.RoundedReach(first, budget)",
            "Loops.ReachByHand(first, budget)"),
        Loop("`10 * Math.Pow(rate, k)`", "Grown", "double", ", 1.07"),
        Loop("`1.0 / k`", "Reciprocal", "double"),
        new(
            "`[InverseSumOf]` `1.0 / (k^3 + 1)`, 2,000 terms",
            "our total of the same terms",
            "double (int last, double budget)",
            "Array.ConvertAll(Inputs.Between(1900, 2100, count: 8), last => ((int)last, Loops.FadingTotal(1, (int)last)))",
            "Loops.FadingReach(1, budget)",
            "Loops.FadingTotal(1, last)") { IsYardstick = true },
        Loop("a table look-up", "Price", "long"),
    ];

    private static Case Crossing(string answer, long budget, long bill) => new(
        "`[InverseSumOf]` of weekday pay less a yearly bill, near k = " + answer,
        "loop by hand",
        "long (long x, long pay, long bill)",
        $"Array.ConvertAll(Inputs.Between({budget * 99 / 100}, {budget}, count: 8), x => (x, 100L, {bill}L))",
        "Inverses.Until(1, 1_000_000, x, pay, bill)",
        "Inverses.UntilByHand(1_000_000, x, pay, bill)");

    private static Case Total(string description, string curve, string signature, string inputs)
    {
        var call = new Case("`[SumOf]` " + description, "formula by hand", signature, inputs, "", "");
        return call with { Ours = $"Curves.{curve}Total({call.Arguments})", Theirs = $"CurvesByHand.{curve}({call.Arguments})" };
    }

    private static Case Loop(string description, string term, string type, string more = "") => new(
        "`[SumOf]` " + description,
        "loop by hand",
        type + " (int first, int last)",
        "Inputs.ShortRanges()",
        $"Loops.{term}Total(first, last{more})",
        $"Loops.{term}ByHand(first, last{more})");
}
