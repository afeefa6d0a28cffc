namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums on ulong past a table's maxN.</summary>
    internal static class ComputedUInt64Sums<TTable>
        where TTable : struct, ISumTable
    {
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong Sum(int n, ulong x)
        {
            if (!TrySum(n, x, out ulong sum))
            {
                Overflow.Throw(n, x, default(TTable).LargestUInt64[WideExponents.StoredFor(n)]);
            }

            return sum;
        }

        public static bool TrySum(int n, ulong x, out ulong sum)
        {
            int stored = WideExponents.StoredFor(n);
            bool fits = x <= default(TTable).LargestUInt64[stored];
            sum = fits ? unchecked((ulong)Wrapping.Sum<TTable>(stored, (long)x)) : 0;
            return fits;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong SumRange(int n, ulong first, ulong last) => first <= last && TrySum(n, last, out ulong upper)
            ? upper - (first == 0 ? 0 : Sum(n, first - 1))
            : (ulong)BoundedSums.RangeOrThrow(n, first, last, ulong.MinValue, ulong.MaxValue, "ulong");

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong InverseSum(int n, ulong total)
        {
            int stored = WideExponents.StoredFor(n);
            return (ulong)Inverses.InWord<TTable>(stored, total, total, (long)default(TTable).LargestUInt64[stored]);
        }
    }
}
