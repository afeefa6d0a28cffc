using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>The file of a [SumOf]: the fast path in the partial method, and the exact one out of line.</summary>
internal static class SumEmitter
{
    private const int MostCoefficientsInlined = 24;

    public static GeneratedFile Emit(PartialMember member, SumModel sum, ClosedForm form)
    {
        string accuracy = sum.Total.IsFloating ? "correctly rounded" : "exactly";
        string[] doc =
        [
            .. FormulaText.Doc(sum, form, $"The sum of <c>{sum.Term}</c> from {sum.Parameters[0]} to {sum.Parameters[1]}, {accuracy}. It is 0 for an empty range."),
            .. sum.Total.Range is null ? Array.Empty<string>() : [$"<exception cref=\"global::System.OverflowException\">The sum does not fit in <c>{sum.Total.Name}</c>.</exception>"],
        ];
        int size = form.Parts.SelectMany(part => part.Prefix).Sum(piece => piece.Period * (piece.Degree + 1));
        TypeFile file = member.Begin(doc, inline: size <= MostCoefficientsInlined);
        Names names = BeginBody(file, member, sum, form);

        string helper = member.Target.Support + member.UniqueName;
        var fast = new FastPath(file, sum, form, names, member.Target);
        fast.Write(names.Second, sum.Index, helper, total => Return(file.Code, total, form.IsWhole ? fast.Word : NumberType.Double, sum.Total));
        file.Code.Line($"return {helper}.Exactly({names.Arguments});");

        file.EnterSupport();
        WriteHelper(file, member, sum, form);
        return file.Finish(member.UniqueName);
    }

    /// <summary>Opens the partial method, shows its closed form, and reads each run-time value once.</summary>
    public static Names BeginBody(TypeFile file, PartialMember member, SumModel sum, ClosedForm form)
    {
        var names = Names.OfUser(sum);
        file.Code.Open(member.Declaration);
        FormulaText.Lines(sum, form).ForEach(line => file.Code.Line("// " + line));
        foreach (var (value, name) in sum.Values.Zip(names.Values, (value, name) => (value, name)).Where(pair => !pair.value.IsParameter))
        {
            file.Code.Line($"{value.Type.Code} {name} = {value.Code};");
        }

        return names;
    }

    private static void Return(CodeWriter code, string total, NumberType from, NumberType to)
    {
        if (to.IsNative || (to.Range is { } range && !range.Contains(from.Range!.Value)))
        {
            code.Block(to == NumberType.UInt64 ? $"if ({total} >= 0)" : $"if ({Fits(total, to)})", $"return ({to.Code}){total};");
        }
        else
        {
            // From long to double, this is the only rounding.
            code.Line($"return {total};");
        }
    }

    /// <summary>A test of whether a long fits another built-in type.</summary>
    public static string Fits(string value, NumberType type) =>
        (type.Range!.Value.Max > long.MaxValue ? $"{value} >= 0 && (long)" : "") + $"({type.Code}){value} == {value}";

    private static void WriteHelper(TypeFile file, PartialMember member, SumModel sum, ClosedForm form)
    {
        CodeWriter code = file.Code;
        var exact = new ExactPath(file, sum, form, Names.OfHelper(sum));
        code.Line($"// {member.Name} for the arguments that its own body leaves over.");
        code.Mark();
        code.Open($"internal static class {member.UniqueName}");
        code.Open($"public static {sum.Total.Code} Exactly({exact.Parameters})");
        code.Block("if (last < first)", "return 0;");
        code.Separate();
        if (exact.AnyNotFinite is { } notFinite)
        {
            code.Block($"if ({notFinite})", "return double.NaN;");
            code.Separate();
        }

        string total = exact.WriteTotal(exact.Arithmetic.Exact("last", sum.Index));
        if (sum.Total.IsFloating)
        {
            code.Line($"return {total};");
        }
        else
        {
            exact.Arithmetic.ReturnAs(sum.Total, total, sum.Total.Range is null ? "" : $"{file.Support("Overflow.OfTotal")}({exact.Call(member)}, \"{sum.Total.Name}\")");
        }

        code.Close();
        exact.WritePolynomials();
    }
}
