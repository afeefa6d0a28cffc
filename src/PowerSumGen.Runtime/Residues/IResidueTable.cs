namespace PowerSumGen.Runtime
{
    /// <summary>What SumMod reads from a table.</summary>
    internal interface IResidueTable : IRowTable, IResidueSource
    {
        /// <summary>Which row Sum_n(x) is.</summary>
        int RowOfSum(int n);

        /// <summary>That row, for an n that is checked. Its RoundedTerms may be empty.</summary>
        Polynomial SumRow(int n);
    }
}
