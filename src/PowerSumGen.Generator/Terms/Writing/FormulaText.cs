using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>A closed form as people write it.</summary>
internal static class FormulaText
{
    private const int MostLines = 24;
    private const int MostClasses = 6;

    /// <summary>The name of an addend's polynomial, in comments and in code.</summary>
    public static string NameOf(ClosedForm form, Addend addend) =>
        form.Polynomials.Count == 1 ? "P" : $"P{1 + form.PolynomialOf(addend)}";

    public static string SymbolOf(Side side) =>
        side switch { Side.Below => "<", Side.AtMost => "<=", Side.Above => ">", _ => ">=" };

    /// <summary>Such as cap - 2 * step, with what is added before what is subtracted.</summary>
    public static string Of(InputSum sum, Func<int, string> input, Func<BigInteger, string> number)
    {
        string text = "";
        foreach (Summand summand in sum.Summands.OrderBy(summand => summand.Coefficient.Sign < 0))
        {
            BigInteger size = BigInteger.Abs(summand.Coefficient);
            if (text.Length == 0 && summand.Factors.Count == 0)
            {
                // C# would work out 0 - 2147483648 in uint.
                text = number(summand.Coefficient);
                continue;
            }

            var factors = summand.Factors.Select(input);
            string product = string.Join(
                " * ", size.IsOne && summand.Factors.Count > 0 ? factors : factors.Prepend(number(size)));
            text += summand.Coefficient.Sign < 0
                ? $"{(text.Length == 0 ? "0" : "")} - {product}"
                : (text.Length == 0 ? "" : " + ") + product;
        }

        return text.Length == 0 ? "0" : text;
    }

    public static List<string> Lines(SumModel model, ClosedFormPlan plan)
    {
        SumMethod sum = model.Sum;
        ClosedForm form = plan.Form;
        string first = sum.First, last = !sum.IsInverse ? sum.Last! : sum.ParameterNames.Contains("last") ? "r" : "last";
        List<string> lines =
            [$"{model.Term.Name}({first}) + ... + {model.Term.Name}({last}){(form.Addends.Count == 0 ? " = 0" : "")}"];
        lines.AddRange(
            form.Addends.Select((addend, i) => $"  {(i == 0 ? "=" : "+")} {AddendText(model, plan, addend, first, last)}"));
        lines.AddRange(
            form.Polynomials.SelectMany(addend => Definition(NameOf(form, addend), addend.Prefix)).Take(MostLines + 1));
        return lines.Count > MostLines ? [.. lines.Take(MostLines), "..."] : lines;
    }

    private static string AddendText(SumModel model, ClosedFormPlan plan, Addend addend, string first, string last)
    {
        Fraction weight = addend.IsCount ? addend.Weight * addend.Prefix[0].Classes[0].Numerator(1) : addend.Weight;

        // A weight that came from a constant such as 0.1 is shown as that constant, not as its long fraction.
        bool isDecimal = Integers.Bits(weight.Denominator) > 20 && Precision.Double.Holds(weight);
        string constant = isDecimal ? Literals.Double(weight.ToDouble()) : Literals.Integer(weight.Numerator);
        BigInteger divisor = addend.Denominator * (isDecimal ? 1 : weight.Denominator);

        string name = NameOf(plan.Form, addend);
        string difference = addend.IsCount ? $"({last} - {first} + 1)" : $"({name}({last}) - {name}({first} - 1))";
        var powers = addend.Product.Factors.GroupBy(input => input)
            .Select(same => Label(model, plan.Inputs, same.Key) + (same.Count() == 1 ? "" : $"^{same.Count()}"));
        string product = string.Join(" * ", (constant == "1" ? powers : powers.Prepend(constant)).Append(difference));
        string where = string.Join(" and ", plan.FiltersOf(addend).Select(filter => ConditionText(model, plan.Inputs, filter)));
        return product
            + (divisor.IsOne ? "" : " / " + Literals.Integer(divisor))
            + (where.Length == 0 ? "" : ", over the k where " + where);
    }

    /// <summary>An input as people write it.</summary>
    public static string Label(SumModel model, IReadOnlyList<Input> inputs, int input, bool asOperand = true) =>
        inputs[input] switch
        {
            { InDoubtAt: { } k } => $"{model.Term.Name}({Literals.Integer(k)})",
            { CopyOf: { } original } => Label(model, inputs, original, asOperand),
            var read => ExpressionWriter.Label(model.Body!, read.Node!.Value, asOperand),
        };

    private static string ConditionText(SumModel model, IReadOnlyList<Input> inputs, Filter filter)
    {
        string Show(InputSum sum) => Of(sum, input => Label(model, inputs, input), Literals.Integer);
        return filter switch
        {
            FlagFilter flag => flag.Holds
                ? Label(model, inputs, flag.Input, asOperand: false)
                : "!" + Label(model, inputs, flag.Input),
            BoundFilter bound => $"k {SymbolOf(bound.Side)} {Show(bound.Bound)}",
            LinearFilter linear => $"({Show(linear.Slope)}) * k < {Show(linear.Intercept.Negated())}",
            RealFilter { Holds: false } real => $"!({ConditionText(model, inputs, real.Opposite)})",
            RealFilter real =>
                (real.InPlaceOfK is { } constant ? Literals.Double(constant) : "k")
                + $" {SymbolOf(real.Side)} {(real.IsNegated ? "-" : "")}{Label(model, inputs, real.Input)}",
            _ => "",
        };
    }

    private static IEnumerable<string> Definition(string name, IReadOnlyList<Piece> pieces) =>
        pieces.SelectMany((piece, i) => Classes(name, piece, Interval(pieces, i)));

    private static string? Interval(IReadOnlyList<Piece> pieces, int i) =>
        pieces.Count == 1 ? null
        : i == pieces.Count - 1 ? $"x >= {Literals.Integer(pieces[i].First!.Value)}"
        : $"{(i == 0 ? "" : Literals.Integer(pieces[i].First!.Value) + " <= ")}x < {Literals.Integer(pieces[i].Last!.Value + 1)}";

    private static IEnumerable<string> Classes(string name, Piece piece, string? interval)
    {
        int shown = piece.Period <= MostClasses ? piece.Period : 2;
        for (int residue = 0; residue < shown; residue++)
        {
            var terms = piece.Classes[residue].Numerators.Select((coefficient, power) => (power, coefficient))
                .Where(term => !term.coefficient.IsZero);
            string?[] conditions = [interval, piece.Period == 1 ? null : $"x mod {piece.Period} = {residue}"];
            string where = string.Join(" and ", conditions.OfType<string>());
            string polynomial = PolynomialText.Sum([.. terms.Reverse()], "x");
            yield return $"{name}(x) = {polynomial}{(where.Length == 0 ? "" : ", where " + where)}";
        }

        if (shown < piece.Period)
        {
            yield return $"and so on, to x mod {piece.Period} = {piece.Period - 1}";
        }
    }
}
