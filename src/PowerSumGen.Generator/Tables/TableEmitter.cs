using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>All the files of one table.</summary>
internal static class TableEmitter
{
    public static List<GeneratedFile> Emit(TableModel table, CancellationToken cancellation)
    {
        var bernoulli = new BernoulliNumbers(LastNumber(table), cancellation);
        return
        [
            .. table.Level.Has(Family.Denominators) ? DenominatorEmitter.Emit(table, cancellation) : [],
            .. table.Level.Has(Family.Bernoulli) ? BernoulliEmitter.Emit(table, bernoulli, cancellation) : [],
            .. table.Level.Has(Family.Int64Sums) ? SumEmitter.Emit(table, bernoulli, cancellation) : [],
            .. table.Level.Has(Family.Residues) ? ResidueEmitter.Emit(table, bernoulli, cancellation) : [],
        ];
    }

    // The last Bernoulli number that the table's files need. Some formulas past maxN are stored too.
    private static int LastNumber(TableModel table)
    {
        int lastFormula = table.AnyExponent ? Wrapping.FirstLookedUp128 : Factored.LastDegree;
        return table.Level.Has(Family.Bernoulli) || table.Level.Has(Family.Int64Sums) ? Math.Max(table.MaxN, lastFormula)
            : table.Level.Has(Family.Residues) ? ResidueEmitter.LastRow(table)
            : 0;
    }
}
