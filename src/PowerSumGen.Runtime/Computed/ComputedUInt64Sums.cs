namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums on ulong past a table's maxN.</summary>
    internal static class ComputedUInt64Sums
    {
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong Sum(int n, ulong x)
        {
            if (!TrySum(n, x, out ulong sum))
            {
                Overflow.Throw(n, x, InverseSum(n, ulong.MaxValue));
            }

            return sum;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static bool TrySum(int n, ulong x, out ulong sum)
        {
            bool fits = BoundedSums.TryUpTo(n, x, ulong.MinValue, ulong.MaxValue, out BigInteger exact);
            sum = fits ? (ulong)exact : 0;
            return fits;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong SumRange(int n, ulong first, ulong last) =>
            (ulong)BoundedSums.RangeOrThrow(n, first, last, ulong.MinValue, ulong.MaxValue, "ulong");

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong InverseSum(int n, ulong total) => (ulong)ComputedSums.InverseSum(n, total);
    }
}
