using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Writes the sum for ordinary arguments: a guard worked out here, then wrapping arithmetic with no division.</summary>
internal sealed class FastPath
{
    private const int MostParts = 16;
    private const int DigitsInWord = 19;

    private readonly TypeFile file;
    private readonly CodeWriter code;
    private readonly SumModel sum;
    private readonly ClosedForm form;
    private readonly Names names;
    private readonly Arithmetic arithmetic;
    private readonly int bits;
    private readonly bool countsBits;

    public FastPath(TypeFile file, SumModel sum, ClosedForm form, Names names, Target target)
    {
        (this.file, code, this.sum, this.form, this.names) = (file, file.Code, sum, form, names);
        bool isWide = form.IsWhole && !sum.IsInverse && target.HasInt128 && sum.Total.Name is "Int128" or "BigInteger"
            && form.Parts.All(part => PrefixFunction.WidestEntry(part) <= DigitsInWord);
        Word = isWide ? NumberType.Int128 : NumberType.Int64;
        arithmetic = new Arithmetic(file, Word);
        bits = isWide ? 128 : 64;
        countsBits = target.HasIntrinsics && !isWide && form.Parts.All(part => part.Product.Factors.Count <= 1);
    }

    /// <summary>The type in which a whole total is handed on.</summary>
    public NumberType Word { get; }

    /// <summary>Finish writes what becomes of the total, which it is given by name. Where nothing returns, the exact path takes over.</summary>
    public void Write(string last, NumberType lastType, string helper, Action<string> finish)
    {
        // Each P / (the odd part of its denominator) gets half the word, so that a difference of two fits. To be rounded, it gets less.
        BigInteger Bound(Part part) => (part.Denominator >> Integers.Twos(part.Denominator)) * ((BigInteger.One << (bits - (form.IsWhole ? 2 : 3))) - 1);

        IntegerRange range = form.Parts.Aggregate(IntegerRange.Signed(63), (soFar, part) => part.Within(Bound(part), soFar));
        if (form.Parts.Count is 0 or > MostParts || range.Max <= range.Min || !form.Parts.All(HasOrdinaryWeight))
        {
            return;
        }

        string[] functions = [.. form.Parts.Select((_, i) => names.Fresh(FormulaText.NameOf(form, i)))];
        string[] sums = [.. form.Parts.Select((_, i) => names.Fresh(form.Parts.Count == 1 ? "sum" : $"sum{i + 1}"))];
        code.Open("unchecked");
        code.Open($"if ({string.Join(" && ", Guards(last, lastType, range))})");
        if (form.Parts.Any(part => Integers.Twos(part.Denominator) + 1 < Integers.Bits(part.Denominator)))
        {
            code.Line($"// Each division is exact, so it is a multiplication by an inverse modulo 2^{bits}, and a shift.");
        }

        for (int i = 0; i < sums.Length; i++)
        {
            string difference = $"{functions[i]}({Arithmetic.AsInt64(last, lastType)}) - {functions[i]}({Arithmetic.AsInt64(names.First, sum.Index)} - 1L)";
            code.Line($"{Word.Code} {sums[i]} = {Divided(difference, form.Parts[i].Denominator)};");
        }

        if (form.IsWhole)
        {
            AddWhole(sums, finish);
        }
        else
        {
            new RoundedTotal(file, form, names, Factors).Write(sums, range, finish);
        }

        code.Close();
        var writer = new PrefixFunction(code, arithmetic, helper + ".");
        for (int i = 0; i < sums.Length; i++)
        {
            code.Separate();
            code.Line(CodeWriter.Inline);
            writer.Write(FormulaText.NameOf(form, i), $"static {Word.Code} {functions[i]}({Word.Code} x)", form.Parts[i], range);
        }

        code.Close();
        code.Separate();
    }

    private static bool HasOrdinaryWeight(Part part) => Math.Abs(part.Weight.ToDouble()) is > 1e-200 and < 1e200;

    private IEnumerable<string> Guards(string last, NumberType lastType, IntegerRange range) =>
    [
        .. Arithmetic.AtLeast(names.First, sum.Index, range.Min + 1),
        .. lastType == sum.Index ? [] : Arithmetic.AtMost(names.First, sum.Index, long.MaxValue),
        $"{(lastType == sum.Index ? names.First : Arithmetic.AsInt64(names.First, sum.Index))} <= {last}",
        .. Arithmetic.AtMost(last, lastType, range.Max),
        .. sum.Values.SelectMany((_, i) => Guards(i)),
    ];

    private IEnumerable<string> Guards(int value)
    {
        var (name, type) = (names.Values[value], sum.Values[value].Type);
        bool isUsed = form.Parts.Any(part => part.Product.Factors.Contains(value));
        if (type.IsFloating)
        {
            // One that is not finite must reach the exact path. In a rounding test it does so by itself.
            return sum.Total.IsFloating && (!isUsed || RoundedTotal.IsOneOperation(form)) ? [$"{name} - {name} == 0"] : [];
        }

        return !isUsed || (form.IsWhole && type == Word) ? [] : Arithmetic.Bounds(name, type, IntegerRange.Signed(form.IsWhole ? 64 : 54));
    }

    private string Divided(string difference, BigInteger denominator)
    {
        int twos = Integers.Twos(denominator);
        BigInteger inverse = Integers.Inverse(denominator >> twos, bits);
        string factor = inverse.IsOne ? "" : " * " + (bits == 64 ? "(long)" + Literals.Hex((ulong)inverse) : arithmetic.Number(inverse));
        return denominator.IsOne ? difference : $"({difference}){factor}{(twos == 0 ? "" : $" >> {twos}")}";
    }

    private IEnumerable<string> Factors(Part part) => part.Product.Factors.Select(i =>
        sum.Values[i].Type.IsFloating || (form.IsWhole && sum.Values[i].Type == Word) ? names.Values[i] : Arithmetic.AsInt64(names.Values[i], sum.Values[i].Type));

    private void AddWhole(string[] sums, Action<string> finish)
    {
        if (form.Parts is [{ Product.Factors.Count: 0 }])
        {
            finish(sums[0]);
            return;
        }

        string Product(int i, string cast) => string.Join(" * ", Factors(form.Parts[i]).Select(factor => bits == 64 ? factor : cast + factor).Prepend(cast + sums[i]));
        string total = names.Fresh("total"), products = string.Join(" + ", sums.Select((_, i) => Product(i, "")));
        BigInteger divisor = form.Parts[0].Weight.Denominator;
        code.Separate();
        string estimate = $"{string.Join(" + ", sums.Select((_, i) => $"global::System.Math.Abs({Product(i, "(double)")})"))} < {(bits == 64 ? "9.2e18" : "1.7e38")}";
        if (countsBits)
        {
            code.Line("// The lengths of the factors, or else an estimate, show whether the products can wrap.");
            code.Line($"if ({AreShort(sums)}");
            code.Open($"    || {estimate})");
        }
        else
        {
            code.Line("// An estimate shows whether the products can wrap.");
            code.Open($"if ({estimate})");
        }

        code.Line($"{Word.Code} {total} = {(divisor.IsOne ? products : $"({products}) / {arithmetic.Number(divisor)}")};");
        finish(total);
        code.Close();
    }

    // Each product gets an equal share of the word. Only values of one type are joined, as others would draw a warning.
    private string AreShort(string[] sums) => string.Join(" && ",
        from part in form.Parts
        where part.Product.Factors.Count == 1
        group Factors(part).Single() by sum.Values[part.Product.Factors[0]].Type into values
        select $"{file.Support("Word.AreShort")}({string.Join(" | ", sums)}, {string.Join(" | ", values.Distinct())}, bits: {63 - Integers.Bits(sums.Length - 1)})");
}
