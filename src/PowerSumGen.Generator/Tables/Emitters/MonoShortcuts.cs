using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>
/// Bodies that take the usual calls on long straight to their answer, and leave the rest to the support code.
/// They are for targets that may run on Mono, which folds no constant into a method that it inlines.
/// </summary>
internal sealed class MonoShortcuts(MemberFile members, IReadOnlyList<FixedWidthRow> rows)
{
    // Beyond this, hardly any x fits.
    private const int LastLookedUp = 20;

    private IEnumerable<FixedWidthRow> WithFormula => rows.Skip(1).Take(Wrapping.FirstLookedUp64 - 1);

    public static bool AreFor(NumberType type, TableModel table) =>
        type == NumberType.Int64 && table.Target.MayRunOnMono && table.MaxN > 0;

    public static bool LooksUp(FixedWidthRow row) => row.IsLookedUp(NumberType.Int64) && row.N <= LastLookedUp;

    public string LookUp(FixedWidthRow row)
    {
        int origin = SumDataEmitter.OriginIn64(rows, row.N);
        string entry = $"default({members.Data}).{nameof(IInt64Table.Values64)}[{origin} + (int)x]";
        return $"unchecked((ulong)x) <= {Largest(row)} ? {entry} : {GeneralSum($"{row.N}, x")}";
    }

    public void WriteSum(CodeWriter code) => WriteSwitch(
        code,
        Surface.Sum(NumberType.Int64),
        row => $"case {row.N}: return {SumNames.For(row.N)}(x);",
        GeneralSum("n, x"));

    public void WriteSumRange(CodeWriter code) => WriteSwitch(
        code,
        Surface.SumRange(NumberType.Int64),
        row => $"case {row.N} when 0 <= first && first <= last && last <= {Largest(row)}: "
            + $"return {SumNames.For(row.N)}(last) - {SumNames.For(row.N)}(first - 1);",
        members.SupportForTable(SumClasses.OfRanges(NumberType.Int64), nameof(Surface.SumRange)) + "(n, first, last)");

    private static string Largest(FixedWidthRow row) => Literals.Integer(row.Arguments(NumberType.Int64).Max);

    private string GeneralSum(string arguments) =>
        $"{members.SupportForTable(SumClasses.OfSums(NumberType.Int64), nameof(Surface.Sum))}({arguments})";

    private void WriteSwitch(CodeWriter code, Signature member, Func<FixedWidthRow, string> caseOf, string otherwise)
    {
        code.Open("switch (n)");
        foreach (FixedWidthRow row in WithFormula)
        {
            code.Line(caseOf(row));
        }

        members.Return("default:", member, otherwise);
        code.Close();
    }
}
