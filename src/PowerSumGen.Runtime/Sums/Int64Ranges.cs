namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Ranges and inverses on long. They are apart from Int64Sums, so that a small table gets no wide arithmetic.
    /// </summary>
    internal readonly struct Int64Ranges<TTable> : IFixedWidth<long>
        where TTable : struct, ISumTable
    {
        public string Name => "long";

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long SumRange(int n, long first, long last) =>
            unchecked((ulong)last < (ulong)Int64Sums<TTable>.LargestX(n) && (ulong)first <= (ulong)last)
                ? Wrapping.Difference<TTable>(n, first, last)
                : Ranges.Sum(default(Int64Ranges<TTable>), n, first, last);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long InverseSum(int n, long total)
        {
            long largest = Int64Sums<TTable>.LargestX(n);
            if (total < 0)
            {
                Arguments.ThrowTooSmall("total", total, 0);
            }

            return n == 0 ? total : Inverses.InWord<TTable>(n, (ulong)total, total, largest);
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static long SumRangePastMaxN(int n, long first, long last)
        {
            // No sum from x = -1 on is negative, so their difference fits.
            if (first >= 0 && first <= last && Int64Sums<TTable>.TrySumPastMaxN(n, last, out long upper))
            {
                return upper - Int64Sums<TTable>.SumPastMaxN(n, first - 1);
            }

            return (long)BoundedSums.RangeOrThrow(n, first, last, long.MinValue, long.MaxValue, "long");
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static long InverseSumPastMaxN(int n, long total)
        {
            int stored = Wrapping.StoredExponent64(n);
            return total < 0
                ? throw Arguments.TooSmall("total", total, 0)
                : Inverses.InWord<TTable>(stored, (ulong)total, total, default(TTable).LargestInt64[stored]);
        }

        public Polynomial Row(int n) => Rows<TTable>.Sum(n);

        public bool TryDifference(int n, long first, long last, out long difference)
        {
            unchecked
            {
                bool fits = Int64Sums<TTable>.TrySum(n, last, out long upper)
                    & Int64Sums<TTable>.TrySum(n, first - 1, out long lower);
                difference = upper - lower;
                return fits && first != long.MinValue && (difference < 0) == (upper < lower);
            }
        }

        public WideInteger Widen(long value, ref Workspace workspace) =>
            WideInteger.From(0, unchecked((ulong)(value < 0 ? -value : value)), value < 0, ref workspace);

        public bool TryNarrow(ulong high, ulong low, bool negative, out long value)
        {
            value = unchecked(negative ? -(long)low : (long)low);
            return high == 0 && (value < 0) == negative;
        }
    }
}
