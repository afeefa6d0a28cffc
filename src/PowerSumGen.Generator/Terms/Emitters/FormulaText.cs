using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>A closed form as people write it, for the comment in the body and for the tooltip.</summary>
internal static class FormulaText
{
    private const int MostLines = 24;
    private const int MostClasses = 6;

    /// <summary>The name of a part's polynomial, in comments and in code.</summary>
    public static string NameOf(ClosedForm form, int part) => form.Parts.Count == 1 ? "P" : $"P{part + 1}";

    public static List<string> Lines(SumModel sum, ClosedForm form)
    {
        string first = sum.Parameters[0], last = sum.IsInverse ? (first == "last" ? "r" : "last") : sum.Parameters[1];
        List<string> lines = [$"{sum.Term}({first}) + ... + {sum.Term}({last}){(form.Parts.Count == 0 ? " = 0" : "")}"];
        lines.AddRange(form.Parts.Select((part, i) =>
            $"  {(i == 0 ? "=" : "+")} {Factors(sum, part)}({NameOf(form, i)}({last}) - {NameOf(form, i)}({first} - 1)){Over(part.Denominator * part.Weight.Denominator / ShownInWeight(part))}"));
        lines.AddRange(form.Parts.SelectMany((part, i) => part.Prefix.SelectMany((piece, j) => Classes(NameOf(form, i), piece, Interval(part.Prefix, j)))).Take(MostLines + 1));
        return lines.Count > MostLines ? [.. lines.Take(MostLines), "..."] : lines;
    }

    public static IEnumerable<string> Doc(SumModel sum, ClosedForm form, string summary) =>
    [
        $"<summary>{summary}</summary>",
        "<remarks><code>",
        .. Lines(sum, form).Select(line => line.Replace("<", "&lt;").Replace(">", "&gt;")),
        "</code></remarks>",
    ];

    // A weight that came from a constant such as 0.1 is shown as that constant, not as its long fraction.
    private static bool IsLongDouble(Fraction weight) => Integers.Bits(weight.Denominator) > 20 && weight.ToDouble() is var near && near - near == 0 && Fraction.Exactly(near) == weight;

    private static BigInteger ShownInWeight(Part part) => IsLongDouble(part.Weight) ? part.Weight.Denominator : 1;

    private static string Factors(SumModel sum, Part part)
    {
        string weight = IsLongDouble(part.Weight) ? Literals.Double(part.Weight.ToDouble()) : Literals.Integer(part.Weight.Numerator);
        var values = part.Product.Factors.GroupBy(value => value).Select(same => sum.Values[same.Key].Label + (same.Count() == 1 ? "" : $"^{same.Count()}"));
        return string.Concat((weight == "1" ? values : values.Prepend(weight)).Select(factor => factor + " * "));
    }

    private static string Over(BigInteger denominator) => denominator.IsOne ? "" : " / " + Literals.Integer(denominator);

    private static string? Interval(IReadOnlyList<Piece> pieces, int i) =>
        pieces.Count == 1 ? null
        : i == pieces.Count - 1 ? $"x >= {Literals.Integer(pieces[i].First!.Value)}"
        : $"{(i == 0 ? "" : Literals.Integer(pieces[i].First!.Value) + " <= ")}x < {Literals.Integer(pieces[i].Last!.Value + 1)}";

    private static IEnumerable<string> Classes(string name, Piece piece, string? interval)
    {
        int shown = piece.Period <= MostClasses ? piece.Period : 2;
        for (int residue = 0; residue < shown; residue++)
        {
            var terms = piece.Classes[residue].Numerators.Select((coefficient, power) => (power, coefficient)).Where(term => !term.coefficient.IsZero).Reverse();
            string where = string.Join(" and ", new[] { interval, piece.Period == 1 ? null : $"x mod {piece.Period} = {residue}" }.OfType<string>());
            yield return $"{name}(x) = {PolynomialText.Sum([.. terms], "x")}{(where.Length == 0 ? "" : ", where " + where)}";
        }

        if (shown < piece.Period)
        {
            yield return $"and so on, to x mod {piece.Period} = {piece.Period - 1}";
        }
    }
}
