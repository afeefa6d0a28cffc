using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>Sum0 to Sum{MaxN}.</summary>
internal static class NumberedSumEmitter
{
    public static void Write(
        MemberFile members, TableModel table, BernoulliNumbers bernoulli, List<FixedWidthRow> rows,
        CancellationToken cancellation)
    {
        var shortcuts = new MonoShortcuts(members, rows);
        foreach (FixedWidthRow row in rows)
        {
            cancellation.ThrowIfCancellationRequested();
            string identity = $"1^{row.N} + ... + x^{row.N} = {Formulas.InX(BernoulliFormula.Sum(bernoulli, row.N))}";
            foreach (NumberType type in Surface.SumTypes(table.Level, table.Target))
            {
                Doc doc = Document(identity, row, type, table);
                if (MonoShortcuts.AreFor(type, table) && MonoShortcuts.LooksUp(row))
                {
                    members.Expression(Surface.NumberedSum(row.N, type), doc, shortcuts.LookUp(row), inline: true);
                }
                else
                {
                    WriteOne(members, row, type, doc, table);
                }
            }
        }
    }

    private static void WriteOne(MemberFile members, FixedWidthRow row, NumberType type, Doc doc, TableModel table)
    {
        Signature member = Surface.NumberedSum(row.N, type);
        string general = $"{members.SupportForTable(SumClasses.OfSums(type), nameof(Surface.Sum))}({row.N}, x)";
        if (row.N == 0 && type != NumberType.Double)
        {
            members.Expression(member, doc, "x");
        }
        else if (type.Range is not null && !row.IsLookedUp(type))
        {
            members.Block(
                member, doc, code => new NumberedSumBody(members, code, row, type).Write(SumClasses.ThrowOverflow(table)));
        }
        else if (type == NumberType.Double && DoubleKernels.HasSum(row.N))
        {
            members.Expression(member, doc, $"{members.Data}.{member.Name}(x)", inline: true);
        }
        else if (type == NumberType.Double && row.N > 0 && table.Target.HasInt128 && !row.IsLookedUp(NumberType.Int128))
        {
            members.Block(member, doc, code => WriteThroughInt128(members, code, row, general));
        }
        else
        {
            members.Expression(member, doc, general, inline: type.Range is not null);
        }
    }

    // With the formula for this n inlined, an exact sum costs less than Horner's rule in double-double.
    private static void WriteThroughInt128(MemberFile members, CodeWriter code, FixedWidthRow row, string general)
    {
        BigInteger largest = BigInteger.Min(row.Arguments(NumberType.Int128).Max, WholeDoubles.Largest);
        code.Line("// A whole x is summed exactly, and then rounded once.");
        code.Line($"return {members.Support(nameof(WholeDoubles.IsWhole))}(x, {Literals.Integer(largest)}, out long whole)");
        code.IndentedLine(
            $"? {members.Support(ConditionalNames.NearestToInt128)}({SumNames.For(row.N)}(({NumberType.Int128.Code})whole))");
        code.IndentedLine($": {general};");
    }

    private static Doc Document(string identity, FixedWidthRow row, NumberType type, TableModel table)
    {
        var doc = new Doc($"{identity}, {SumEmitter.Accuracy(type)}.");
        if (type.Range is null || row.N == 0)
        {
            return doc with { Remarks = type == NumberType.Double ? "Takes every x. Past the range of <c>double</c>, the result is infinite." : "Fits for every x." };
        }

        IntegerRange arguments = row.Arguments(type);
        string range = $"from {Literals.Integer(arguments.Min)} to {Literals.Integer(arguments.Max)}";
        string wayOut = table.IsSmall
            ? "<c>PowerSumMembers.All</c> adds overloads that take every x."
            : "The <c>BigInteger</c> and <c>double</c> overloads take every x.";
        return doc with { Remarks = $"Fits in <c>{type.Name}</c> for x {range}.", Overflow = $"x is not {range}. {wayOut}" };
    }
}
