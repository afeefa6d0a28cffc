#if HAS_INT128
namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums on Int128 past a table's maxN.</summary>
    internal static class ComputedInt128Sums
    {
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static Int128 Sum(int n, Int128 x)
        {
            if (!TrySum(n, x, out Int128 sum))
            {
                Overflow.Throw(n, x, InverseSum(n, Int128.MaxValue));
            }

            return sum;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static bool TrySum(int n, Int128 x, out Int128 sum)
        {
            bool fits = BoundedSums.TryUpTo(n, x, Int128.MinValue, Int128.MaxValue, out BigInteger exact);
            sum = fits ? (Int128)exact : 0;
            return fits;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static Int128 SumRange(int n, Int128 first, Int128 last) =>
            (Int128)BoundedSums.RangeOrThrow(n, first, last, Int128.MinValue, Int128.MaxValue, "Int128");

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static Int128 InverseSum(int n, Int128 total) => (Int128)ComputedSums.InverseSum(n, total);
    }
}
#endif
