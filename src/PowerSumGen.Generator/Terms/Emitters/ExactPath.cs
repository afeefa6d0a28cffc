using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Writes the parts of the helper type that give the sum for any arguments, in exact arithmetic.</summary>
internal sealed class ExactPath(TypeFile file, SumModel sum, ClosedForm form, Names names)
{
    private readonly CodeWriter code = file.Code;

    public Arithmetic Arithmetic { get; } = new(file, word: null);

    /// <summary>The helper's parameters, which are first, last or budget, and the run-time values.</summary>
    public string Parameters => string.Join(", ", Inputs.Select(input => $"{input.Type.Code} {input.Name}"));

    public IEnumerable<(NumberType Type, string Name, string Label)> Inputs =>
    [
        (sum.Index, names.First, sum.Parameters[0]),
        (sum.IsInverse ? sum.Total : sum.Index, names.Second, sum.Parameters[1]),
        .. sum.Values.Select((value, i) => (value.Type, names.Values[i], value.Label)),
    ];

    /// <summary>A test of whether a floating value is NaN or infinite. Null if there is none that matters.</summary>
    public string? AnyNotFinite => sum.Total.IsFloating && sum.Values.Any(value => value.Type.IsFloating)
        ? string.Join(" || ", names.Values.Where((_, i) => sum.Values[i].Type.IsFloating).Select(name => $"{name} - {name} != 0"))
        : null;

    /// <summary>The call as an interpolated string, for an exception.</summary>
    public string Call(PartialMember member) => $"$\"{member.Name}({string.Join(", ", Inputs.Select(input => $"{input.Label}: {{{input.Name}}}"))})\"";

    /// <summary>Sums from first to last, which is exact and not below first. Returns the result, which is exact too, or else a double.</summary>
    public string WriteTotal(string last)
    {
        BigInteger common = form.CommonDenominator();
        int twos = sum.Total.IsFloating ? Integers.Twos(common) : 0;
        string type = sum.Total.IsFloating ? file.Support("Dyadic") : Arithmetic.Type;
        if (form.Parts.Count == 0)
        {
            code.Line($"{type} total = default({type});");
        }
        else
        {
            code.Line($"{Arithmetic.Type} before = {Arithmetic.Exact(names.First, sum.Index)} - 1;");
        }

        for (int i = 0; i < form.Parts.Count; i++)
        {
            Part part = form.Parts[i];
            BigInteger multiple = (part.Weight * common / part.Denominator).Numerator;
            int moved = sum.Total.IsFloating ? Integers.Twos(multiple) : 0;
            string name = FormulaText.NameOf(form, i), difference = $"{name}({last}) - {name}(before)";
            bool hasFactor = !(multiple >> moved).IsOne;
            string scaled = hasFactor ? $"({difference}) * {Arithmetic.Number(multiple >> moved)}" : difference;
            string start = sum.Total.IsFloating ? $"new {type}({scaled}{(moved == twos ? "" : $", exponent: {Literals.Integer(moved - twos)}")})"
                : hasFactor || part.Product.Factors.Count == 0 ? scaled
                : $"({scaled})";
            code.Line($"{(i == 0 ? type + " total =" : "total +=")} {string.Join(" * ", part.Product.Factors.Select(Factor).Prepend(start))};");
        }

        string divisor = Arithmetic.Number(common >> twos);
        return sum.Total.IsFloating ? $"total.RoundedOver({divisor})" : common.IsOne ? "total" : $"{file.Support("Wide.Over")}(total, {divisor})";
    }

    public void WritePolynomials()
    {
        var writer = new PrefixFunction(code, Arithmetic, tables: "");
        for (int i = 0; i < form.Parts.Count; i++)
        {
            string name = FormulaText.NameOf(form, i);
            code.Separate();
            writer.Write(name, $"private static {Arithmetic.Type} {name}({Arithmetic.Type} x)", form.Parts[i]);
            PrefixFunction.WriteTables(code, name, form.Parts[i]);
        }
    }

    private string Factor(int value)
    {
        var (name, type) = (names.Values[value], sum.Values[value].Type);
        return type.IsFloating ? $"{file.Support("Dyadic.OfDouble")}({name})"
            : sum.Total.IsFloating ? $"new {file.Support("Dyadic")}({Arithmetic.Exact(name, type)})"
            : Arithmetic.Exact(name, type);
    }
}
