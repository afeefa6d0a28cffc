namespace PowerSumGen.Generator.Runtime
{
    using System;
    using System.Runtime.CompilerServices;

    /// <summary>
    /// Sums modulo 2^64 or 2^128, which are the true sums for every x that fits. Faulhaber's form in
    /// T = x(x + 1)/2 has an odd denominator, so multiplying by its inverse takes the place of dividing.
    /// </summary>
    internal static class Wrapping
    {
        /// <summary>From this n on, 64-bit results are looked up. Below it, the form is at most a cubic in T.</summary>
        public const int FirstLookedUp64 = 7;

        /// <summary>From this n on, 128-bit results are looked up.</summary>
        public const int FirstLookedUp128 = 24;

        /// <summary>T, with the even factor halved before the product can wrap.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Triangular(long x) => unchecked((ulong)(((x + 1) >> 1) * (x | 1)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long Sum64<TTable>(int n, long x)
            where TTable : struct, ISumTable
        {
            unchecked
            {
                ReadOnlySpan<long> values = default(TTable).Values64;
                int origin = default(TTable).Origins64[n];
                if (n >= FirstLookedUp64)
                {
                    return values[origin + (int)x];
                }

                if (n == 0)
                {
                    return x;
                }

                long t = (long)Triangular(x);
                long sum = ((((values[origin] * t) + values[origin + 1]) * t) + values[origin + 2]) * t;
                return (n & 1) == 0 ? sum * ((2 * x) + 1) : sum;
            }
        }
#if HAS_INT128

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Int128 Triangular(Int128 x) => unchecked(((x + 1) >> 1) * (x | 1));

        /// <summary>For n of at least 1.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Int128 Sum128<TTable>(int n, Int128 x)
            where TTable : struct, ISumTable
        {
            int origin = default(TTable).Origins128[n];
            return n >= FirstLookedUp128 ? Value128<TTable>(origin + unchecked((int)x)) : Horner128<TTable>(n, origin, x);
        }

        private static Int128 Horner128<TTable>(int n, int origin, Int128 x)
            where TTable : struct, ISumTable
        {
            unchecked
            {
                Int128 t = Triangular(x);
                Int128 sum = Value128<TTable>(origin) * t;
                for (int i = 1; i < (n + 1) / 2; i++)
                {
                    sum = (sum + Value128<TTable>(origin + i)) * t;
                }

                return (n & 1) == 0 ? sum * (x + x + 1) : sum;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Int128 Value128<TTable>(int position)
            where TTable : struct, ISumTable
        {
            ReadOnlySpan<long> values = default(TTable).Values128;
            return unchecked(new Int128((ulong)values[2 * position], (ulong)values[(2 * position) + 1]));
        }
#endif
    }
}
