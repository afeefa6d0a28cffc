using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>What SumMod reads. IResidueTable gives the layout.</summary>
internal static class ResidueDataEmitter
{
    /// <summary>All the data of the level Residues: the narrow rows of the sums, and the kernels.</summary>
    public static GeneratedFile Emit(TableModel table, CancellationToken cancellation)
    {
        int lastRow = Math.Min(table.MaxN, ModularHorner.FirstWideRow - 1);
        var bernoulli = new BernoulliNumbers(lastRow, cancellation);
        var data = new DataFile(table, "Residues.Data", nameof(IResidueTable), cancellation);
        data.Number(nameof(ITable.MaxN), table.MaxN);
        StoredRow.Write(data, [.. Exponents.UpTo(lastRow, cancellation).Select(n => StoredRow.OfSum(bernoulli, n))]);
        WriteSumRows(data, rowOfSum: "n", data.SupportForTable(nameof(NarrowRows<>), nameof(NarrowRows<>.Sum)) + "(n)");
        new ResidueKernels(data, table, bernoulli).Write();
        return data.Finish();
    }

    /// <summary>Says where a table keeps the row of each sum.</summary>
    public static void WriteSumRows(DataFile data, string rowOfSum, string sumRow)
    {
        data.Code.Separate();
        data.Code.Line($"public int {nameof(IResidueTable.RowOfSum)}(int n) => {rowOfSum};");
        data.Code.Separate();
        data.Code.Line($"public Polynomial {nameof(IResidueTable.SumRow)}(int n) => {sumRow};");
    }
}
