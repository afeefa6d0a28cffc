namespace PowerSumGen.Runtime
{
    /// <summary>What the residues read from a table: the narrow rows of the sums, which ModularHorner describes.</summary>
    internal interface IResidueTable : IRowTable
    {
        /// <summary>Which row Sum_n(x) is.</summary>
        int RowOfSum(int n);

        /// <summary>By a kernel that is written out for this n, if there is one.</summary>
        ulong SumMod(int n, ulong x, ulong modulus);
    }
}
