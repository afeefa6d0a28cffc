using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>
/// Bodies that take the usual calls on long straight to their answer, and leave the rest to the support code.
/// They are for targets that may run on Mono, which folds no constant into a method that it inlines.
/// </summary>
internal sealed class MonoShortcuts(MemberFile members, IReadOnlyList<FixedWidthEntry> entries)
{
    // Beyond this, hardly any x fits.
    private const int LastLookedUp = 20;

    private IEnumerable<FixedWidthEntry> WithFormula => entries.Skip(1).Take(Wrapping.FirstLookedUp64 - 1);

    public static bool AreFor(TableModel table) => table.Target.MayRunOnMono && table.MaxN > 0;

    public static bool LooksUp(FixedWidthEntry entry) => entry.IsLookedUp(NumberType.Int64) && entry.N <= LastLookedUp;

    public string LookUp(FixedWidthEntry entry)
    {
        int origin = SumDataEmitter.OriginIn64(entries, entry.N);
        string stored = $"default({members.Data}).{nameof(IInt64Table.Values64)}[{origin} + (int)x]";
        return $"unchecked((ulong)x) <= {Largest(entry)} ? {stored} : {GeneralSum($"{entry.N}, x")}";
    }

    /// <summary>False if this member has no shortcut.</summary>
    public bool TryWrite(Member member)
    {
        Func<FixedWidthEntry, string>? caseOf = member.ReturnType != NumberType.Int64.Code ? null : member.Name switch
        {
            nameof(SumMembers.Sum) => entry => $"case {entry.N}: return {SumNames.For(entry.N)}(x);",
            nameof(SumMembers.SumRange) => entry =>
                $"case {entry.N} when 0 <= first && first <= last && last <= {Largest(entry)}: "
                + $"return {SumNames.For(entry.N)}(last) - {SumNames.For(entry.N)}(first - 1);",
            _ => null,
        };
        if (caseOf is not null)
        {
            members.Block(member, code => WriteSwitch(code, member, caseOf));
        }

        return caseOf is not null;
    }

    private static string Largest(FixedWidthEntry entry) => Literals.Integer(entry.Arguments(NumberType.Int64).Max);

    private string GeneralSum(string arguments) => $"{members.Method(SumMembers.GeneralSum(NumberType.Int64))}({arguments})";

    private void WriteSwitch(CodeWriter code, Member member, Func<FixedWidthEntry, string> caseOf)
    {
        code.Open("switch (n)");
        foreach (FixedWidthEntry entry in WithFormula)
        {
            code.Line(caseOf(entry));
        }

        members.Return("default:", member);
        code.Close();
    }
}
