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
            foreach (NumberType type in Surface.SumTypes(table.Level, table.Target))
            {
                Doc doc = Document(identity, entry, type, table);
                if (MonoShortcuts.AreFor(type, table) && MonoShortcuts.LooksUp(entry))
                {
                    members.Expression(Surface.NumberedSum(entry.N, type), doc, shortcuts.LookUp(entry), inline: true);
                }
                else
                {
                    WriteOne(members, entry, type, doc, table);
                }
            }
        }
    }

    private static void WriteOne(MemberFile members, FixedWidthEntry entry, NumberType type, Doc doc, TableModel table)
    {
        Signature member = Surface.NumberedSum(entry.N, type);
        string general = $"{members.SupportForTable(SumClasses.OfSums(type), nameof(Surface.Sum))}({entry.N}, x)";
        if (entry.N == 0 && type != NumberType.Double)
        {
            members.Expression(member, doc, "x");
        }
        else if (type.Range is not null && !entry.IsLookedUp(type))
        {
            members.Block(
                member, doc, code => new NumberedSumBody(members, code, entry, type).Write(SumClasses.ThrowOverflow(table)));
        }
        else if (type == NumberType.Double && DoubleKernels.HasSum(entry.N))
        {
            members.Expression(member, doc, $"{members.Data}.{member.Name}(x)", inline: true);
        }
        else if (type == NumberType.Double && entry.N > 0 && table.Target.HasInt128 && !entry.IsLookedUp(NumberType.Int128))
        {
            members.Block(member, doc, code => WriteThroughInt128(members, code, entry, general));
        }
        else
        {
            members.Expression(member, doc, general, inline: type.Range is not null);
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

    private static Doc Document(string identity, FixedWidthEntry entry, NumberType type, TableModel table)
    {
        var doc = new Doc($"{identity}, {SumEmitter.Accuracy(type)}.");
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
