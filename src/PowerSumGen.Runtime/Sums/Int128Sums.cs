#if HAS_INT128
namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums on Int128.</summary>
    internal readonly struct Int128Sums<TTable> : IFixedWidth<Int128>
        where TTable : struct, ISumTable
    {
        public string Name => "Int128";

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Int128 Sum(int n, Int128 x)
        {
            if (!TrySum(n, x, out Int128 sum))
            {
                Overflow.Throw(n, x, LargestX(n));
            }

            return sum;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool TrySum(int n, Int128 x, out Int128 sum)
        {
            if (n == 0)
            {
                sum = x;
                return true;
            }

            // x and -x - 1 fit or overflow together.
            Int128 reflected = x ^ (x >> 127);
            bool fits = unchecked((ulong)reflected <= LargestX(n) && (ulong)(reflected >> 64) == 0);
            sum = fits ? Wrapping128.Sum<TTable>(n, x) : default(Int128);
            return fits;
        }

        public static Int128 SumRange(int n, Int128 first, Int128 last) => Ranges.Sum(default(Int128Sums<TTable>), n, first, last);

        public static Int128 InverseSum(int n, Int128 total)
        {
            ulong largest = LargestX(n);
            return total < 0 ? throw Arguments.TooSmall("total", total, 0) : n == 0 ? total : Inverses.Search<TTable>(n, total, largest);
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static Int128 SumPastMaxN(int n, Int128 x)
        {
            if (!TrySumPastMaxN(n, x, out Int128 sum))
            {
                Overflow.Throw(n, x, default(TTable).LargestInt128[Wrapping.StoredExponent128(n)]);
            }

            return sum;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static bool TrySumPastMaxN(int n, Int128 x, out Int128 sum)
        {
            // x and -x - 1 fit or overflow together.
            int stored = Wrapping.StoredExponent128(n);
            bool fits = (x ^ (x >> 127)) <= default(TTable).LargestInt128[stored];
            sum = fits ? Wrapping128.Sum<TTable>(stored, x) : 0;
            return fits;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static Int128 SumRangePastMaxN(int n, Int128 first, Int128 last) =>
            first >= 0 && first <= last && TrySumPastMaxN(n, last, out Int128 upper)
                ? unchecked(upper - SumPastMaxN(n, first - 1))
                : (Int128)BoundedSums.RangeOrThrow(n, first, last, Int128.MinValue, Int128.MaxValue, "Int128");

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static Int128 InverseSumPastMaxN(int n, Int128 total)
        {
            int stored = Wrapping.StoredExponent128(n);
            return total < 0
                ? throw Arguments.TooSmall("total", total, 0)
                : Inverses.Search<TTable>(stored, total, default(TTable).LargestInt128[stored]);
        }

        public Polynomial Row(int n) => Rows<TTable>.Sum(n);

        public bool TryDifference(int n, Int128 first, Int128 last, out Int128 difference)
        {
            unchecked
            {
                bool fits = TrySum(n, last, out Int128 upper) & TrySum(n, first - 1, out Int128 lower);
                difference = upper - lower;
                return fits && first != Int128.MinValue && Int128.IsNegative(difference) == (upper < lower);
            }
        }

        public WideInteger Widen(Int128 value, ref Workspace workspace)
        {
            unchecked
            {
                Int128 magnitude = Int128.IsNegative(value) ? -value : value;
                return WideInteger.From((ulong)(magnitude >> 64), (ulong)magnitude, Int128.IsNegative(value), ref workspace);
            }
        }

        public bool TryNarrow(ulong high, ulong low, bool negative, out Int128 value)
        {
            Int128 magnitude = new Int128(high, low);
            value = negative ? unchecked(-magnitude) : magnitude;
            return Int128.IsNegative(value) == negative;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong LargestX(int n)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return default(TTable).LargestInt128[n];
        }
    }
}
#endif
