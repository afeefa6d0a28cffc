namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Takes a negative x to one that is not, as Sum_n(-x - 1) = (-1)^(n+1) Sum_n(x) for n of at least 1.</summary>
    internal static class Mirror
    {
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong ImageOf(long x) => unchecked((ulong)(x ^ (x >> 63)));

        /// <summary>The residue at x, from that at its image.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long SumAt(int n, long x, ulong atImage, long modulus) =>
            Signed(unchecked((long)atImage), x < 0 && (n & 1) == 0, modulus);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long Signed(long residue, bool isNegated, long modulus) =>
            isNegated && residue != 0 ? unchecked(modulus - residue) : residue;
    }
}
