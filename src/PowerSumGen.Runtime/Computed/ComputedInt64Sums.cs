namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums on long past a table's maxN.</summary>
    internal static class ComputedInt64Sums
    {
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static long Sum(int n, long x)
        {
            if (!TrySum(n, x, out long sum))
            {
                Overflow.Throw(n, x, InverseSum(n, long.MaxValue));
            }

            return sum;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static bool TrySum(int n, long x, out long sum)
        {
            bool fits = BoundedSums.TryUpTo(n, x, long.MinValue, long.MaxValue, out BigInteger exact);
            sum = fits ? (long)exact : 0;
            return fits;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static long SumRange(int n, long first, long last) =>
            (long)BoundedSums.RangeOrThrow(n, first, last, long.MinValue, long.MaxValue, "long");

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static long InverseSum(int n, long total) => (long)ComputedSums.InverseSum(n, total);
    }
}
