using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>The files of the residues. IResidueTable gives the layout of their data.</summary>
internal static class ResidueEmitter
{
    public static int LastRow(TableModel table) => Math.Min(table.MaxN, ModularHorner.FirstWideRow - 1);

    public static IEnumerable<GeneratedFile> Emit(TableModel table, BernoulliNumbers bernoulli, CancellationToken cancellation)
    {
        var members = new MemberFile(table, Family.Residues, "Residues");
        members.ForwardAll(ResidueMembers.For(table.Target, ResidueMembers.ExactRouteOf(table)));

        // A table with Bernoulli polynomials has the rows of the sums already, in between theirs.
        var data = new DataFile(table, Family.Residues, "Residues.Data", nameof(IResidueTable), cancellation);
        bool hasRows = table.Level.Has(Family.Bernoulli);
        if (!hasRows)
        {
            StoredRow.Write(data, [.. Exponents.UpTo(LastRow(table), cancellation).Select(n => StoredRow.OfSum(bernoulli, n))]);
        }

        data.Code.Separate();
        data.Code.Line($"public int {nameof(IResidueTable.RowOfSum)}(int n) => {(hasRows ? "2 * n" : "n")};");
        new ResidueKernels(data, table, bernoulli).Write();
        return [members.Finish(), data.Finish()];
    }
}
