using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>The files of the sums.</summary>
internal static class SumEmitter
{
    public static IEnumerable<GeneratedFile> Emit(TableModel table, BernoulliNumbers bernoulli, CancellationToken cancellation)
    {
        // With AnyExponent, the sums of fixed width are stored until they repeat.
        int lastDistinct = table.IsSmall ? Wrapping.LastDistinct64 : Wrapping.LastDistinct128;
        int lastStored = table.AnyExponent ? Math.Max(table.MaxN, lastDistinct) : table.MaxN;
        List<FixedWidthEntry> stored =
            [.. Exponents.UpTo(lastStored, cancellation).Select(n => new FixedWidthEntry(bernoulli, n, table.Target))];
        List<FixedWidthEntry> numbered = stored.GetRange(0, table.MaxN + 1);

        // The few members of a small table go in one file.
        var sums = new MemberFile(table, Family.Int64Sums, "Sums");
        MemberFile numberedSums = table.IsSmall ? sums : new MemberFile(table, Family.Int64Sums, "NumberedSums");
        NumberedSumEmitter.Write(numberedSums, table, bernoulli, numbered, cancellation);

        var shortcuts = new MonoShortcuts(sums, numbered);
        foreach (Member member in SumMembers.For(table.Target).Where(member => table.Level.Has(member.Family)))
        {
            if (!MonoShortcuts.AreFor(table) || !shortcuts.TryWrite(member))
            {
                sums.Forward(member);
            }
        }

        var members = new[] { numberedSums, sums }.Distinct().Select(file => file.Finish());
        return [.. members, SumDataEmitter.Emit(table, stored, cancellation)];
    }
}
