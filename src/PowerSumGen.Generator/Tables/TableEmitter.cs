using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>All the files of one table.</summary>
internal static class TableEmitter
{
    public static List<GeneratedFile> Emit(TableModel table, CancellationToken cancellation)
    {
        if (table.Level == MemberLevel.Residues)
        {
            return [ResidueEmitter.Emit(table), ResidueDataEmitter.Emit(table, cancellation)];
        }

        List<GeneratedFile> files = table.IsSmall ? [] : [.. DenominatorEmitter.Emit(table, cancellation)];
        if (table.Level == MemberLevel.Denominators)
        {
            return files;
        }

        // With AnyExponent, the sums of fixed width are stored until they repeat. Only the first of those have a formula.
        int lastDistinct = table.IsSmall ? Wrapping.LastDistinct64 : WideExponents.LastDistinct128;
        int lastStored = table.AnyExponent ? Math.Max(table.MaxN, lastDistinct) : table.MaxN;
        int lastFormula = table.AnyExponent ? Wrapping.FirstLookedUp128 : Factored.LastDegree;
        var bernoulli = new BernoulliNumbers(Math.Max(table.MaxN, lastFormula), cancellation);
        files.AddRange(table.IsSmall ? [] : BernoulliEmitter.Emit(table, bernoulli, cancellation));
        if (table.Level == MemberLevel.Tables)
        {
            return files;
        }

        List<FixedWidthEntry> stored =
            [.. Exponents.UpTo(lastStored, cancellation).Select(n => new FixedWidthEntry(bernoulli, n, table.Target))];
        List<FixedWidthEntry> numbered = stored.GetRange(0, table.MaxN + 1);
        files.AddRange(EmitSumMembers(table, bernoulli, numbered, cancellation));
        files.Add(SumDataEmitter.Emit(table, bernoulli, stored, cancellation));
        return files;
    }

    // The few members of a small table go in one file.
    private static GeneratedFile[] EmitSumMembers(
        TableModel table, BernoulliNumbers bernoulli, List<FixedWidthEntry> entries, CancellationToken cancellation)
    {
        var sums = new MemberFile(table, "Sums");
        MemberFile numberedSums = table.IsSmall ? sums : new MemberFile(table, "NumberedSums");
        if (table.IsSmall)
        {
            sums.MaxN();
        }

        NumberedSumEmitter.Write(numberedSums, table, bernoulli, entries, cancellation);
        SumEmitter.Write(sums, table, entries);
        return table.IsSmall ? [sums.Finish()] : [numberedSums.Finish(), sums.Finish()];
    }
}
