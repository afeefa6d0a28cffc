using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes the members through which the support code probes an inverse's sum.</summary>
internal sealed class RunningSumWriter(Scope scope, ClosedFormPlan plan, ExactPathWriter exact)
{
    private readonly CodeWriter code = scope.Code;
    private readonly NumberType total = scope.Sum.Total;
    private readonly Arithmetic wide = exact.Exact;

    public void Write()
    {
        WriteExcess();
        code.Separate();
        string excess = total.IsFloating ? "Excess(last) > 0 ? 1 : -1" : $"Total(last) - {wide.From("budget", total)}";
        code.Line($"public {wide.Type} {nameof(IRunningSum.WholeExcess)}({wide.Type} last) => {excess};");
        code.Separate();
        string totalType = total.IsFloating ? "double" : wide.Type;
        code.Line($"private {totalType} Total({wide.Type} last) => {exact.Quotient("Numerator(last)")};");
        code.Separate();
        code.Open($"private {exact.NumeratorType} Numerator({wide.Type} last)");
        code.Line($"return {exact.WriteNumerator(wide.From("first", scope.Sum.Index), "last")};");
        code.Close();
        if (plan.Search is not { Walk: null, Pieces: null })
        {
            code.Separate();
            List<string> bounds = [.. plan.Form.Addends.Select(Largest).DefaultIfEmpty("0")];
            code.Joined("public double LargestTerm(double reach) => ", "+", bounds, ";");
        }

        if (plan.Search!.Pieces is { } pieces)
        {
            WritePieces(pieces);
        }
    }

    private string Largest(Addend addend)
    {
        var (lowest, highest, sizes) = TermBounds.Of(addend.Term);
        var factors = addend.Product.Factors.Select(input => "(double)" + scope.Inputs[input].Name).DefaultIfEmpty("1");
        var powers = sizes.Select((size, i) => (Size: size, Text: string.Join(" * ", Enumerable.Repeat("reach", i + 1))))
            .Where(power => power.Size != 0)
            .Select(power => power.Size == 1 ? power.Text : $"{Literals.WithPoint(power.Size)} * {power.Text}");
        string bounds =
            $"{Literals.Double(lowest)}, {Literals.Double(highest)}, {string.Join(" + ", powers.DefaultIfEmpty("0"))}";
        return $"{scope.Support(nameof(Walks.LargestProduct))}({string.Join(" * ", factors)}, {bounds})";
    }

    private string LessBudget(string sum) =>
        total.IsFloating ? $"{sum} - budget" : $"({sum} - {wide.From("budget", total)}).Approximation";

    private string WordLessBudget(string sum, NumberType type) =>
        total.IsFloating ? LessBudget(type.IsFloating ? sum : $"(double)({sum})")
        : total.FitsInt64 ? $"{scope.Support(nameof(Budgets.Difference))}({sum}, budget)"
        : LessBudget($"({sum})");

    private void WriteExcess()
    {
        code.Separate();
        code.Open("public double Excess(long last)");
        if (plan.FastPath is { } fast)
        {
            new FastPathWriter(scope, plan, fast).Write(
                "last", NumberType.Int64, "", (sum, type) => code.Line($"return {WordLessBudget(sum, type)};"));
            code.Separate();
        }

        code.Line("return ExactExcess(last);");
        code.Close();
        code.OpenOutOfLine("private double ExactExcess(long last)");
        code.Line($"return Excess(({wide.Type})last);");
        code.Close();
        code.Separate();
        code.Line($"public double Excess({wide.Type} last) => {LessBudget("Total(last)")};");
    }

    private void WritePieces(Pieces pieces)
    {
        var stretches = new Stretches(scope, isWide: true);
        string dyadic = scope.Support(nameof(Dyadic));
        code.Separate();
        string multiple = total.IsFloating ? "Numerator(last)" : $"new {dyadic}(Numerator(last))";
        code.Line($"public {dyadic} Multiple({wide.Type} last) => {multiple};");
        code.Separate();
        code.Open($"public {stretches.Type} FirstPiece({stretches.Type} range)");
        var tiers = pieces.Ends.Select(end => $"range.{scope.Method(nameof(Stretch.AtMost))}({wide.Number(end)})");
        foreach (string part in tiers.Concat(pieces.Filters.Select(filter => stretches.Filtered("range", [filter]))))
        {
            code.Line($"range = range.{scope.Method(nameof(WideStretch.UpToEdgeOf))}({part});");
        }

        code.Line("return range;");
        code.Close();
    }
}
