using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>
/// The body of a fixed-width sum such as Sum5(long): one range check, then Faulhaber's form in wrapping arithmetic.
/// </summary>
internal sealed class NumberedSumBody(MemberFile members, CodeWriter code, FixedWidthEntry entry, NumberType type)
{
    private readonly IntegerRange arguments = entry.Arguments(type);
    private readonly TriangularForm form = entry.Sum.Form;

    // The form is T^LowestPower times a polynomial with the coefficients Descending.
    private int LowestPower => form.Coefficients.TakeWhile(coefficient => coefficient.IsZero).Count();

    private List<BigInteger> Descending => [.. form.Coefficients.Skip(LowestPower).Reverse()];

    private BigInteger LargestProduct => arguments.Max * (arguments.Max + 1);

    public void Write(string throwOverflow)
    {
        code.Open("unchecked");
        code.Open($"if ({OutOfRange()})");
        code.Line($"{members.Support(throwOverflow)}({entry.N}, x, {Literals.Integer(arguments.Max)});");
        code.Close();
        code.Separate();
        code.Line($"// The sum is {Formulas.InT(form)}, where T = x(x + 1)/2.");
        if (type == NumberType.Int128 && Descending is [var leading, _, ..] && leading * LargestProduct <= long.MaxValue)
        {
            WriteStepsByWord();
        }
        else
        {
            WriteProduct();
        }

        code.Close();
    }

    // Moved up to start at 0 and read as unsigned, a signed range takes one comparison too.
    private string OutOfRange()
    {
        string largest = Literals.Integer(arguments.Max);
        return type == NumberType.UInt64 ? $"x > {largest}"
            : type == NumberType.Int64 && arguments.Max == uint.MaxValue ? "(ulong)((x >> 32) + 1) > 1"
            : type == NumberType.Int64 ? $"(ulong)(x + {Literals.Integer(-arguments.Min)}) > {Literals.Integer(arguments.Max - arguments.Min)}"
            : arguments.Max <= long.MaxValue ? $"!{members.Support(ConditionalNames.Fits128)}(x, {largest})"
            : $"(x < 0 ? ~x : x) > {largest}";
    }

    private void WriteProduct()
    {
        List<string> factors = [.. form.HasLinearFactor ? ["(x + x + 1)"] : Array.Empty<string>(), .. Enumerable.Repeat("t", LowestPower)];
        if (Descending is not [{ IsOne: true }])
        {
            factors.Add(Descending.Skip(1).Aggregate(Literals.Integer(Descending[0]), (inner, coefficient) => $"({inner} * t{PolynomialText.Signed(coefficient)})"));
        }

        if (!form.Denominator.IsOne)
        {
            int bits = type == NumberType.Int128 ? 128 : 64;
            code.Line($"// The last factor is the inverse of {Literals.Integer(form.Denominator)} modulo 2^{bits}.");
            factors.Add(Constant(form.InverseOfDenominator(bits)));
        }

        // Where the product could wrap, its even factor is halved first. If not, several sums of one x can share it.
        string triangular = LargestProduct <= long.MaxValue ? "x * (x + 1) >> 1"
            : type == NumberType.Int64 && LargestProduct <= ulong.MaxValue ? "(long)((ulong)(x * (x + 1)) >> 1)"
            : "((x + 1) >> 1) * (x | 1)";
        if (factors is ["t"])
        {
            code.Line($"return {triangular};");
            return;
        }

        code.Line($"{type.Code} t = {triangular};");
        code.Line($"return {string.Join(" * ", factors)};");
    }

    // For Int128, where T and the first step of Horner's rule are single words.
    private void WriteStepsByWord()
    {
        // A first step that is negative at T = 1 needs its sign. At T = 0 the last step makes the sum 0 anyway.
        List<BigInteger> descending = Descending;
        string first = descending[0] + descending[1] < 0 ? "(long)t" : "t";
        code.Line("// Horner's rule in T, then an exact division, done by multiplying.");
        code.Line("ulong t = (ulong)x * ((ulong)x + 1) >> 1;");
        code.Line($"{type.Code} sum = {Literals.Integer(descending[0])} * {first}{PolynomialText.Signed(descending[1])};");
        foreach (string addend in descending.Skip(2).Select(PolynomialText.Signed).Concat(Enumerable.Repeat("", LowestPower)))
        {
            code.Line($"sum = {members.Support(ConditionalNames.Times128)}(sum, t){addend};");
        }

        string multiple = form.HasLinearFactor ? "sum * (x + x + 1)" : "sum";
        string inverse = Literals.Hex((ulong)form.InverseOfDenominator(64));
        string divide = members.Support(ConditionalNames.Over128);
        code.Line($"return {divide}({multiple}, {Literals.Integer(form.Denominator)}, inverse: {inverse});");
    }

    private string Constant(BigInteger bits)
    {
        string low = Literals.Hex((ulong)(bits & ulong.MaxValue));
        return type == NumberType.Int128 ? $"new {type.Code}({Literals.Hex((ulong)BigIntegers.ShiftRight(bits, 64))}, {low})"
            : type == NumberType.Int64 && bits > long.MaxValue ? "(long)" + low
            : low;
    }
}
