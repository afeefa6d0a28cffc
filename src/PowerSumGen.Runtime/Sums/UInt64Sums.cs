namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums on ulong.</summary>
    internal readonly struct UInt64Sums<TTable> : IFixedWidth<ulong>
        where TTable : struct, ISumTable
    {
        public string Name => "ulong";

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Sum(int n, ulong x)
        {
            ulong largest = LargestX(n);
            if (x > largest)
            {
                Overflow.Throw(n, x, largest);
            }

            return Wrapped(n, x);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool TrySum(int n, ulong x, out ulong sum)
        {
            bool fits = x <= LargestX(n);
            sum = fits ? Wrapped(n, x) : 0;
            return fits;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong SumRange(int n, ulong first, ulong last) => last < LargestX(n) && first <= last
            ? unchecked((ulong)Wrapping.Difference<TTable>(n, (long)first, (long)last))
            : Ranges.Sum(default(UInt64Sums<TTable>), n, first, last);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong InverseSum(int n, ulong total)
        {
            ulong largest = LargestX(n);
            return n == 0 ? total : (ulong)Inverses.InWord<TTable>(n, total, total, (long)largest);
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong SumPastMaxN(int n, ulong x)
        {
            if (!TrySumPastMaxN(n, x, out ulong sum))
            {
                Overflow.Throw(n, x, default(TTable).LargestUInt64[Wrapping.StoredExponent128(n)]);
            }

            return sum;
        }

        public static bool TrySumPastMaxN(int n, ulong x, out ulong sum)
        {
            int stored = Wrapping.StoredExponent128(n);
            bool fits = x <= default(TTable).LargestUInt64[stored];
            sum = fits ? unchecked((ulong)Wrapping.Sum<TTable>(stored, (long)x)) : 0;
            return fits;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong SumRangePastMaxN(int n, ulong first, ulong last) => first <= last && TrySumPastMaxN(n, last, out ulong upper)
            ? upper - (first == 0 ? 0 : SumPastMaxN(n, first - 1))
            : (ulong)BoundedSums.RangeOrThrow(n, first, last, ulong.MinValue, ulong.MaxValue, "ulong");

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong InverseSumPastMaxN(int n, ulong total)
        {
            int stored = Wrapping.StoredExponent128(n);
            return (ulong)Inverses.InWord<TTable>(stored, total, total, (long)default(TTable).LargestUInt64[stored]);
        }

        public Polynomial Row(int n) => Rows<TTable>.Sum(n);

        public bool TryDifference(int n, ulong first, ulong last, out ulong difference)
        {
            // For first = 0, first - 1 wraps to the bits of -1, where the wrapping sum is right as well.
            // Only 2^64 terms of 0^0 + ... then overflow, and they leave a difference of 0.
            bool fits = TrySum(n, last, out ulong upper) && first <= last;
            difference = fits ? unchecked(upper - Wrapped(n, first - 1)) : 0;
            return fits && (difference != 0 || n != 0);
        }

        public WideInteger Widen(ulong value, ref Workspace workspace) => WideInteger.From(0, value, negative: false, ref workspace);

        public bool TryNarrow(ulong high, ulong low, bool negative, out ulong value)
        {
            value = low;
            return high == 0 && !negative;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong LargestX(int n)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return default(TTable).LargestUInt64[n];
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Wrapped(int n, ulong x) => unchecked((ulong)Wrapping.Sum<TTable>(n, (long)x));
    }
}
