namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>SumMod past a table's maxN.</summary>
    internal static class ComputedResidues
    {
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong SumMod(int n, ulong x, ulong modulus) => WordResidues.Reduce(Checked(n), x, modulus);

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static long SumMod(int n, long x, long modulus) => x >= 0 && modulus > 0
            ? (long)SumMod(n, (ulong)x, (ulong)modulus)
            : AnyUpperEnd.Reflected<WordResidues>(Checked(n), x, modulus);

        public static BigInteger SumMod(int n, BigInteger x, BigInteger modulus) => WideResidues.Reduce(Checked(n), x, modulus);

        private static int Checked(int n) => Reach.Checked(n, int.MaxValue);
    }
}
