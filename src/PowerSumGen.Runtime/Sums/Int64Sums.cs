namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums on long.</summary>
    internal static class Int64Sums<TTable>
        where TTable : struct, IInt64Table
    {
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long Sum(int n, long x)
        {
            long largest = LargestX(n);
            if (!Word.Fits(x, largest))
            {
                default(TTable).ThrowOverflow(n, x, largest);
            }

            return Wrapping.Sum<TTable>(n, x);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool TrySum(int n, long x, out long sum)
        {
            bool fits = Word.Fits(x, LargestX(n));
            sum = fits ? Wrapping.Sum<TTable>(n, x) : 0;
            return fits;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long LargestX(int n)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return default(TTable).LargestInt64[n];
        }

        public static long SumPastMaxN(int n, long x)
        {
            if (!TrySumPastMaxN(n, x, out long sum))
            {
                default(TTable).ThrowOverflow(n, x, default(TTable).LargestInt64[Wrapping.StoredExponent64(n)]);
            }

            return sum;
        }

        public static bool TrySumPastMaxN(int n, long x, out long sum)
        {
            int stored = Wrapping.StoredExponent64(n);
            bool fits = Word.Fits(x, default(TTable).LargestInt64[stored]);
            sum = fits ? Wrapping.Sum<TTable>(stored, x) : 0;
            return fits;
        }
    }
}
