namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Ranges and inverses on long past a table's maxN, from the sums that ExtendedInt64Sums reads.</summary>
    internal static class ComputedInt64Sums<TTable>
        where TTable : struct, ISumTable
    {
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static long SumRange(int n, long first, long last)
        {
            // No sum from x = -1 on is negative, so their difference fits.
            if (first >= 0 && first <= last && ExtendedInt64Sums<TTable>.TrySum(n, last, out long upper))
            {
                return upper - ExtendedInt64Sums<TTable>.Sum(n, first - 1);
            }

            return (long)BoundedSums.RangeOrThrow(n, first, last, long.MinValue, long.MaxValue, "long");
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static long InverseSum(int n, long total)
        {
            int stored = ExtendedInt64Sums<TTable>.StoredExponent(n);
            return total < 0
                ? throw Arguments.TooSmall("total", total, 0)
                : Inverses.InWord<TTable>(stored, (ulong)total, total, default(TTable).LargestInt64[stored]);
        }
    }
}
