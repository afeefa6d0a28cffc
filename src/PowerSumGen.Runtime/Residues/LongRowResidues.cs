namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>SumMod on BigInteger for a table whose rows are so long that interpolation can be faster.</summary>
    internal static class LongRowResidues<TTable>
        where TTable : struct, ISumTable
    {
        public static BigInteger SumMod(int n, BigInteger x, BigInteger modulus) =>
            n >= WideResidues.FirstLongRow && n <= default(TTable).MaxN && BigIntegers.ShiftRight(modulus, 128).IsZero
                ? WideResidues.Reduce(n, x, modulus)
                : Residues<TTable>.SumMod(n, x, modulus);
    }
}
