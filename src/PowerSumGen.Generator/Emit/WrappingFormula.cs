using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Model;
using PowerSumGen.Generator.Runtime;

namespace PowerSumGen.Generator.Emit;

/// <summary>The body of a fixed-width Sum{n}: one range check, then Faulhaber's form in wrapping arithmetic.</summary>
internal static class WrappingFormula
{
    public static void Write(CodeWriter code, FixedWidthRow row, NumberType type)
    {
        IntegerRange arguments = row.Arguments(type);
        TriangularForm form = row.Sum.Form;

        code.Open("unchecked");
        code.Open($"if ({OutOfRange(arguments, type)})");
        code.Line($"{MemberFile.Runtime}{nameof(Overflow)}.{nameof(Overflow.Throw)}({row.N}, x, {Literals.Integer(arguments.Max)});");
        code.Close();
        code.Separate();
        code.Line($"// {Formulas.InT(form)}, where T = x(x + 1)/2.");
        if (!form.Denominator.IsOne)
        {
            code.Line($"// The last factor is the inverse of {Literals.Integer(form.Denominator)} modulo 2^{Bits(type)}.");
        }

        code.Line($"{type.Code} t = {Triangular(arguments, type)};");
        code.Line($"return {string.Join(" * ", Factors(form, type))};");
        code.Close();
    }

    private static int Bits(NumberType type) => type == NumberType.Int128 ? 128 : 64;

    // Moved up to start at 0 and read as unsigned, a signed range takes one comparison too.
    private static string OutOfRange(IntegerRange arguments, NumberType type) => arguments.Min.IsZero
        ? $"x > {Literals.Integer(arguments.Max)}"
        : arguments.Max - arguments.Min > ulong.MaxValue
            ? $"(x < 0 ? ~x : x) > {Literals.Integer(arguments.Max)}"
            : $"({(type == NumberType.Int128 ? "global::System.UInt128" : "ulong")})(x + {Literals.Integer(-arguments.Min)}) > {Literals.Integer(arguments.Max - arguments.Min)}";

    private static string Triangular(IntegerRange arguments, NumberType type)
    {
        if (arguments.Max * (arguments.Max + 1) <= long.MaxValue)
        {
            return type == NumberType.Int128 ? "(ulong)x * ((ulong)x + 1) >> 1" : "x * (x + 1) >> 1";
        }

        // The even factor is halved first, as the product would wrap.
        return "((x + 1) >> 1) * (x | 1)";
    }

    private static IEnumerable<string> Factors(TriangularForm form, NumberType type)
    {
        if (form.HasLinearFactor)
        {
            yield return "(x + x + 1)";
        }

        List<BigInteger> descending = [.. form.Coefficients.Skip(1).SkipWhile(coefficient => coefficient.IsZero).Reverse()];
        for (int power = descending.Count; power < form.Coefficients.Count; power++)
        {
            yield return "t";
        }

        if (descending is not [{ IsOne: true }])
        {
            yield return descending.Skip(1).Aggregate(Literals.Integer(descending[0]), (inner, coefficient) => $"({inner} * t{Formulas.Signed(coefficient)})");
        }

        if (!form.Denominator.IsOne)
        {
            yield return Constant(form.InverseOfDenominator(Bits(type)), type);
        }
    }

    private static string Constant(BigInteger bits, NumberType type)
    {
        string low = Literals.Hex((ulong)(bits & ulong.MaxValue));
        return type == NumberType.Int128 ? $"new {type.Code}({Literals.Hex((ulong)(bits >> 64))}, {low})"
            : type == NumberType.Int64 && bits > long.MaxValue ? "(long)" + low
            : low;
    }
}
