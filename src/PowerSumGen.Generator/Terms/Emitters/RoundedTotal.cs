using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms;

/// <summary>The end of the fast path for a sum that is not whole: its exact integer parts, times their weights and values, rounded once.</summary>
internal sealed class RoundedTotal(TypeFile file, ClosedForm form, Names names, Func<Part, IEnumerable<string>> valuesOf)
{
    private readonly CodeWriter code = file.Code;

    /// <summary>One multiplication or division of exact doubles is correctly rounded as it stands.</summary>
    public static bool IsOneOperation(ClosedForm form) => form.Parts switch
    {
        [{ Product.Factors.Count: 0, Weight: var weight }] => IsDouble(weight) || IsDouble(1 / weight),
        [{ Product.Factors.Count: 1, Weight: var weight }] => weight == 1,
        _ => false,
    };

    /// <summary>Sums names each part's integer, which was taken at two x in the range.</summary>
    public void Write(string[] sums, IntegerRange range, Action<string> finish)
    {
        bool[] areDoubles = [.. form.Parts.Select(part => part.Within(part.Denominator << 52, range) == range)];
        code.Separate();
        if (IsOneOperation(form))
        {
            code.Open($"if ({file.Support("Word.Fits")}({sums[0]}, 1L << 52))");
            WriteOneOperation(form.Parts[0], sums[0], finish);
            code.Close();
            code.Separate();
        }

        string estimate = names.Fresh("estimate"), total = names.Fresh("total");
        code.Line("// In twice the precision, which nearly always settles the rounding.");
        for (int i = 0; i < sums.Length; i++)
        {
            string product = Product(form.Parts[i], $"{file.Support(areDoubles[i] ? "Compensated.Product" : "Compensated.LongProduct")}({sums[i]}, ");
            code.Line(i == 0 ? $"{file.Support("Compensated")} {estimate} = {product};" : $"{estimate} = {estimate}.Plus({product});");
        }

        code.Open($"if ({estimate}.TryRound(steps: {form.Parts.Max(part => part.Product.Factors.Count) + 3 + sums.Length}, out double {total}))");
        finish(total);
        code.Close();
    }

    private static bool IsDouble(Fraction value) => Fraction.Exactly(value.ToDouble()) == value;

    private static string Real(double value) => Literals.Double(value) is var text && text.Any(letter => letter is '.' or 'e') ? text : text + ".0";

    private void WriteOneOperation(Part part, string sum, Action<string> finish)
    {
        bool hasValue = part.Product.Factors.Count == 1;
        string operation = hasValue ? $"* {valuesOf(part).Single()} + 0.0" : IsDouble(part.Weight) ? "* " + Real(part.Weight.ToDouble()) : "/ " + Real((1 / part.Weight).ToDouble());
        string rounded = names.Fresh("rounded");
        code.Line("// This is the only rounding." + (hasValue ? " Adding 0 turns -0 into 0." : ""));
        code.Line($"double {rounded} = (double){sum} {operation};");
        finish(rounded);
    }

    private string Product(Part part, string opening)
    {
        double[] weight = Fractions.ToDoubleDouble(part.Weight.Numerator, part.Weight.Denominator);
        bool isExact = IsDouble(part.Weight);
        List<string> factors = [.. valuesOf(part), .. isExact && part.Weight != 1 ? [Real(weight[0])] : Array.Empty<string>()];
        return $"{opening}{factors.FirstOrDefault() ?? "1"})"
            + string.Concat(factors.Skip(1).Select(factor => $".Times({factor})"))
            + (isExact ? "" : $".Times({Real(weight[0])}, {Real(weight[1])})");
    }
}
