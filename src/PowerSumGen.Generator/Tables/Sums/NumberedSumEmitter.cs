using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>Sum0 to Sum{MaxN}.</summary>
internal static class NumberedSumEmitter
{
    public static void Write(
        MemberFile members, TableModel table, BernoulliNumbers bernoulli, List<FixedWidthEntry> entries,
        CancellationToken cancellation)
    {
        var shortcuts = new MonoShortcuts(members, entries);
        foreach (FixedWidthEntry entry in entries)
        {
            cancellation.ThrowIfCancellationRequested();
            string identity = $"1^{entry.N} + ... + x^{entry.N} = {Formulas.InX(BernoulliFormula.Sum(bernoulli, entry.N))}";
            foreach (NumberType type in NumberType.All(table.Target))
            {
                Member member = SumMembers.Numbered(entry.N, type);
                if (!table.Level.Has(member.Family))
                {
                    continue;
                }

                member = member with { Doc = Document($"{identity}, {member.Doc.Summary}.", entry, type, table) };
                if (type == NumberType.Int64 && MonoShortcuts.AreFor(table) && MonoShortcuts.LooksUp(entry))
                {
                    members.Expression(member with { IsInlined = true }, shortcuts.LookUp(entry));
                }
                else
                {
                    WriteOne(members, entry, type, member, table);
                }
            }
        }
    }

    private static void WriteOne(MemberFile members, FixedWidthEntry entry, NumberType type, Member member, TableModel table)
    {
        string general = $"{members.Method(SumMembers.GeneralSum(type))}({entry.N}, x)";
        if (entry.N == 0 && type != NumberType.Double)
        {
            members.Expression(member, "x");
        }
        else if (type.Range is not null && !entry.IsLookedUp(type))
        {
            members.Block(member, code => new NumberedSumBody(members, code, entry, type).Write(SumMembers.ThrowOverflow(table)));
        }
        else if (type == NumberType.Double && DoubleKernels.HasSum(entry.N))
        {
            members.Expression(member with { IsInlined = true }, $"{members.Data}.{member.Name}(x)");
        }
        else if (type == NumberType.Double && entry.N > 0 && table.Target.HasInt128 && !entry.IsLookedUp(NumberType.Int128))
        {
            members.Block(member, code => WriteThroughInt128(members, code, entry, general));
        }
        else
        {
            members.Expression(member with { IsInlined = type.Range is not null }, general);
        }
    }

    // With the formula for this n inlined, an exact sum costs less than Horner's rule in double-double.
    private static void WriteThroughInt128(MemberFile members, CodeWriter code, FixedWidthEntry entry, string general)
    {
        BigInteger largest = BigInteger.Min(entry.Arguments(NumberType.Int128).Max, WholeDoubles.Largest);
        code.Line("// A whole x is summed exactly, and then rounded once.");
        code.Line($"return {members.Support(nameof(WholeDoubles.IsWhole))}(x, {Literals.Integer(largest)}, out long whole)");
        code.IndentedLine(
            $"? {members.Support(ConditionalNames.NearestToInt128)}({SumNames.For(entry.N)}(({NumberType.Int128.Code})whole))");
        code.IndentedLine($": {general};");
    }

    private static Doc Document(string summary, FixedWidthEntry entry, NumberType type, TableModel table)
    {
        var doc = new Doc(summary);
        if (type.Range is null || entry.N == 0)
        {
            return doc with { Remarks = type == NumberType.Double ? "Takes every x. Past the range of <c>double</c>, the result is infinite." : "Fits for every x." };
        }

        IntegerRange arguments = entry.Arguments(type);
        string range = $"from {Literals.Integer(arguments.Min)} to {Literals.Integer(arguments.Max)}";
        string wayOut = table.IsSmall
            ? "<c>PowerSumMembers.All</c> adds overloads that take every x."
            : "The <c>BigInteger</c> and <c>double</c> overloads take every x.";
        return doc with { Remarks = $"Fits in <c>{type.Name}</c> for x {range}.", Overflow = $"x is not {range}. {wayOut}" };
    }
}
