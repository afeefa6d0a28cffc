namespace PowerSumGen.Runtime
{
    /// <summary>Something that sums modulo a word, for an x that is a word too.</summary>
    internal interface IResidueSource
    {
        ulong SumMod(int n, ulong x, ulong modulus);
    }
}
