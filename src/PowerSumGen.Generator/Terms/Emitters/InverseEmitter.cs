using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>The file of an [InverseSumOf]: a struct that holds one call's arguments, for the support code to search with.</summary>
internal sealed class InverseEmitter(TypeFile file, PartialMember member, SumModel sum, ClosedForm form, Names names)
{
    // Within this of 0, the search runs on long.
    private const long Window = 1L << 61;

    // Enough for a double, as an integer times 2^-1074.
    private const int BitsOfDouble = 2100;

    private readonly CodeWriter code = file.Code;
    private readonly ExactPath exact = new(file, sum, form, names);

    private string NoAnswer => $"{file.Support("Budgets.NoAnswer")}({exact.Call(member)}, \"{sum.Index.Name}\")";

    public static GeneratedFile Emit(PartialMember member, SumModel sum, ClosedForm form)
    {
        var (first, budget) = (sum.Parameters[0], sum.Parameters[1]);
        TypeFile file = member.Begin([
            .. FormulaText.Doc(sum, form, $"The largest last, from {first} - 1 up, for which the sum of <c>{sum.Term}</c> from {first} to last is at most {budget}."),
            $"<exception cref=\"global::System.ArgumentOutOfRangeException\">{budget} is negative{(sum.Total.IsFloating ? " or NaN" : "")}.</exception>",
            $"<exception cref=\"global::System.OverflowException\">{budget} is never used up, or the answer does not fit in <c>{sum.Index.Name}</c>.</exception>"]);
        Names outer = SumEmitter.BeginBody(file, member, sum, form);
        file.Code.Line($"return new {member.Target.Support}{member.UniqueName}({outer.Arguments}).Search();");

        file.EnterSupport();
        new InverseEmitter(file, member, sum, form, Names.OfHelper(sum)).Write();
        return file.Finish(member.UniqueName);
    }

    private void Write()
    {
        code.Line($"// One call of {member.Name}.");
        code.Mark();
        code.Open($"internal readonly struct {member.UniqueName} : {file.Support("IRunningSum")}");
        exact.Inputs.ToList().ForEach(input => code.Line($"private readonly {input.Type.Code} {input.Name};"));
        code.Separate();
        code.Open($"public {member.UniqueName}({exact.Parameters})");
        exact.Inputs.ToList().ForEach(input => code.Line($"this.{input.Name} = {input.Name};"));
        code.Close();
        WriteSearch();
        WriteExcess();
        exact.WritePolynomials();
    }

    private void WriteSearch()
    {
        code.Separate();
        code.Open($"public {sum.Index.Code} Search()");
        if (sum.Total.Range is not { Min.IsZero: true })
        {
            code.Block($"if ({(sum.Total.IsFloating ? "!(budget >= 0)" : "budget < 0")})", $"throw {file.Support("Arguments.TooSmall")}(\"{sum.Parameters[1]}\", budget, 0);");
            code.Separate();
        }

        if (sum.Total.IsFloating)
        {
            code.Block($"if (double.IsInfinity(budget){(exact.AnyNotFinite is { } test ? " || " + test : "")})", $"throw {NoAnswer};");
            code.Separate();
        }

        bool isNarrow = sum.Range?.Max < Window;

        // In a checked project, a bare cast from Int128 would need C# 11.
        string first = sum.Index == NumberType.Int128 ? "unchecked((long)first)" : Arithmetic.AsInt64("first", sum.Index);
        string inWords = $"long last = {file.Support("Budgets.Last")}(this, {first}, {Literals.Integer(isNarrow ? sum.Range!.Value.Max : Window)}, {Guess()});";
        if (isNarrow)
        {
            code.Line(inWords);
            code.Line($"return unchecked({SumEmitter.Fits("last", sum.Index)})");
            code.IndentedLine($"? ({sum.Index.Code})last");
            code.IndentedLine($": throw {NoAnswer};");
        }
        else
        {
            string fits = sum.Index.IsNative || sum.Index == NumberType.UInt64 ? $" && unchecked({SumEmitter.Fits("last", sum.Index)})" : "";
            code.Open($"if ({string.Join(" && ", Arithmetic.Bounds("first", sum.Index, new(-Window, Window)))})");
            code.Line(inWords);
            code.Block($"if (last < {Literals.Integer(Window)}{fits})", $"return {(fits.Length == 0 ? "" : $"({sum.Index.Code})")}last;");
            code.Close();
            code.Separate();
            code.Line("return SearchBeyondWords();");
            code.Close();
            OpenOutOfLine($"private {sum.Index.Code} SearchBeyondWords()");
            WriteWideSearch();
        }

        code.Close();
    }

    private void WriteWideSearch()
    {
        string limit = names.Fresh("limit"), answer = names.Fresh("answer"), wide = exact.Arithmetic.Type;
        if (sum.Range is { } range)
        {
            code.Line($"{wide} {limit} = {file.Support("Wide.PowerOfTwo")}({Integers.Twos(range.Max)});");
        }
        else
        {
            code.Line("// By Cauchy's bound on roots, a sum that is within the budget here stays within it.");
            code.Line($"{wide} {limit} = {file.Support("Wide.PowerOfTwo")}({BitsOfLimit()});");
        }

        code.Line($"{wide} {answer} = {file.Support("Budgets.LastOfAnySize")}(this, {exact.Arithmetic.Exact("first", sum.Index)}, {limit});");
        exact.Arithmetic.ReturnAs(sum.Index, answer, NoAnswer, sum.Range is null ? $"{file.Support("Wide.Less")}({answer}, {limit})" : null);
    }

    // No root of a polynomial with integer coefficients is more than 1 above the largest of them.
    private string BitsOfLimit()
    {
        BigInteger common = form.CommonDenominator();
        BigInteger size = form.Parts.Aggregate(common, (soFar, part) => soFar + part.Prefix.Max(piece => BigInteger.Abs(piece.First ?? 0) + piece.Period)
            + (BigInteger.Abs((part.Weight * common).Numerator) * part.Prefix.SelectMany(piece => piece.Classes).Max(p => p.Numerators.Aggregate(BigInteger.Zero, (all, one) => all + BigInteger.Abs(one)))));
        int constant = Integers.Bits(size) + 8;
        string varying = "";
        int[] degrees = [form.Parts.SelectMany(part => part.Prefix).Select(piece => piece.Degree).Append(1).Max(), 1, .. sum.Values.Select((_, i) => form.Parts.Select(part => part.Product.Exponent(i)).Append(0).Max())];
        foreach (var (input, degree) in exact.Inputs.Zip(degrees, (input, degree) => (input, degree)).Where(pair => pair.degree > 0))
        {
            constant += degree * (input.Type.IsFloating ? BitsOfDouble : input.Type.Range is { } range ? Integers.Bits(range.Min - range.Max) : 2);
            varying += input.Type == NumberType.BigInteger ? $" + {degree} * {file.Support("Wide.BitLength")}({exact.Arithmetic.Exact(input.Name, input.Type)})" : "";
        }

        return Literals.Integer(constant) + varying;
    }

    // From the two leading terms of the last interval. A constant term says nothing of a difference.
    private string Guess()
    {
        int degree = form.Parts.Select(part => part.Prefix[part.Prefix.Count - 1].Degree).Append(1).Max();
        return $"{file.Support("Budgets.Guess")}((double)first, (double)budget, {Coefficient(degree)}, {(degree > 1 ? Coefficient(degree - 1) : "0")}, degree: {degree})";
    }

    private string Coefficient(int power)
    {
        var addends =
            from part in form.Parts
            let constant = (part.Weight * new Fraction(part.Prefix[part.Prefix.Count - 1].Classes[0].Numerator(power), part.Denominator)).ToDouble()
            where constant != 0
            select string.Join(" * ", part.Product.Factors.Select(i => $"(double){names.Values[i]}").Prepend(Literals.Double(constant)));
        return string.Join(" + ", addends.DefaultIfEmpty("0"));
    }

    private void WriteExcess()
    {
        Arithmetic wide = exact.Arithmetic;
        string Exactly(string total) => sum.Total.IsFloating ? $"{total} - budget" : $"({total} - {wide.Exact("budget", sum.Total)}).Approximation";

        code.Separate();
        code.Open("public double Excess(long last)");
        new FastPath(file, sum, form, names, member.Target).Write("last", NumberType.Int64, member.UniqueName, total => code.Line(
            sum.Total.IsFloating ? $"return {(form.IsWhole ? "(double)" : "")}{total} - budget;"
            : sum.Total.Range?.Max <= long.MaxValue ? $"return {file.Support("Budgets.Difference")}({total}, budget);"
            : $"return {Exactly(total)};"));
        code.Line("return ExactExcess(last);");
        code.Close();

        OpenOutOfLine("private double ExactExcess(long last)");
        code.Line($"return Excess(({wide.Type})last);");
        code.Close();

        code.Separate();
        code.Open($"public double Excess({wide.Type} last)");
        code.Line($"return {Exactly(exact.WriteTotal("last"))};");
        code.Close();
    }

    // Wide numbers need a large frame, which the usual call should not have to clear.
    private void OpenOutOfLine(string header)
    {
        code.Separate();
        code.Line(CodeWriter.OutOfLine);
        code.Open(header);
    }
}
