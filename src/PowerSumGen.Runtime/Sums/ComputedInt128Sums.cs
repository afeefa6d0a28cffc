#if HAS_INT128
namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums on Int128 past a table's maxN.</summary>
    internal static class ComputedInt128Sums<TTable>
        where TTable : struct, ISumTable
    {
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static Int128 Sum(int n, Int128 x)
        {
            if (!TrySum(n, x, out Int128 sum))
            {
                Overflow.Throw(n, x, default(TTable).LargestInt128[WideExponents.StoredFor(n)]);
            }

            return sum;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static bool TrySum(int n, Int128 x, out Int128 sum)
        {
            // x and -x - 1 fit or overflow together.
            int stored = WideExponents.StoredFor(n);
            bool fits = (x ^ (x >> 127)) <= default(TTable).LargestInt128[stored];
            sum = fits ? Wrapping128.Sum<TTable>(stored, x) : 0;
            return fits;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static Int128 SumRange(int n, Int128 first, Int128 last) =>
            first >= 0 && first <= last && TrySum(n, last, out Int128 upper)
                ? unchecked(upper - Sum(n, first - 1))
                : (Int128)BoundedSums.RangeOrThrow(n, first, last, Int128.MinValue, Int128.MaxValue, "Int128");

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static Int128 InverseSum(int n, Int128 total)
        {
            int stored = WideExponents.StoredFor(n);
            return total < 0
                ? throw Arguments.TooSmall("total", total, 0)
                : Inverses.Search<TTable>(stored, total, default(TTable).LargestInt128[stored]);
        }
    }
}
#endif
