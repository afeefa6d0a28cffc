using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>All the files of one table.</summary>
internal static class TableEmitter
{
    public static List<GeneratedFile> Emit(TableModel table, CancellationToken cancellation)
    {
        List<GeneratedFile> files = [.. DenominatorEmitter.Emit(table, cancellation)];
        if (table.Level == MemberLevel.Denominators)
        {
            return files;
        }

        // Every table gets all the factored forms, however small it is.
        var bernoulli = new BernoulliNumbers(Math.Max(table.MaxN, Factored.LastDegree), cancellation);
        files.AddRange(BernoulliEmitter.Emit(table, bernoulli, cancellation));
        if (table.Level == MemberLevel.Tables)
        {
            return files;
        }

        List<FixedWidthRow> rows = [.. Exponents.UpTo(table.MaxN, cancellation).Select(n => new FixedWidthRow(bernoulli, n, table.Target))];
        files.Add(NumberedSumEmitter.Emit(table, bernoulli, rows, cancellation));
        files.Add(SumEmitter.Emit(table, rows));
        files.Add(SumDataEmitter.Emit(table, bernoulli, rows, cancellation));
        return files;
    }
}
