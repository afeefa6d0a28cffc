namespace PowerSumGen.Runtime
{
#if NEVER_ON_MONO
    using global::System;
#endif
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Sums modulo 2^64, which are the true sums for every x that fits. Faulhaber's form in
    /// T = x(x + 1)/2 has an odd denominator, so multiplying by its inverse takes the place of dividing.
    /// </summary>
    internal static class Wrapping
    {
        /// <summary>From this n on, 64-bit results are looked up. Below it, the form is at most a cubic in T.</summary>
        public const int FirstLookedUp64 = 7;

        /// <summary>The same for 128-bit results.</summary>
        public const int FirstLookedUp128 = 24;

        /// <summary>Every later even n has the same sums on long as this one, and every later odd n as the one before.</summary>
        public const int LastDistinct64 = 64;

        /// <summary>The same for ulong and Int128.</summary>
        public const int LastDistinct128 = 128;

        /// <summary>
        /// Checks an n past maxN, and gives one with the same sums on long. With AnyExponent a table stores the sums until
        /// they repeat, so these need no BigInteger.
        /// </summary>
        public static int StoredExponent64(int n) => Reach.UpToDistinct(n, LastDistinct64);

        public static int StoredExponent128(int n) => Reach.UpToDistinct(n, LastDistinct128);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long Sum<TTable>(int n, long x)
            where TTable : struct, IInt64Table
        {
#if NEVER_ON_MONO
            ReadOnlySpan<long> values = default(TTable).Values64;
#else
            long[] values = default(TTable).Values64;
#endif
            int origin = default(TTable).Origins64[n];
            if (n >= FirstLookedUp64)
            {
                return LookUp<TTable>(origin, n, x);
            }

            return n == 0 ? x : unchecked(Form(n, x, values[origin], values[origin + 1], values[origin + 2]));
        }

        /// <summary>Faulhaber's form for an n from 1 to 6, from its stored coefficients.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long Form(int n, long x, long cubic, long quadratic, long linear)
        {
            // The even factor is halved before the product can wrap.
            long t = unchecked(((x + 1) >> 1) * (x | 1));
            long sum = unchecked(((((cubic * t) + quadratic) * t) + linear) * t);
            return (n & 1) == 0 ? unchecked(sum * ((2 * x) + 1)) : sum;
        }

        /// <summary>To halve the table, a negative x is mirrored: Sum_n(-x - 1) = (-1)^(n+1) Sum_n(x).</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long LookUp<TTable>(int origin, int n, long x)
            where TTable : struct, IInt64Table
        {
            long sign = x >> 63, negates = (n & 1) == 0 ? sign : 0;
            return unchecked((default(TTable).Values64[origin + (int)(x ^ sign)] ^ negates) - negates);
        }

        /// <summary>first^n + ... + last^n, for first from 0 to last.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long Difference<TTable>(int n, long first, long last)
            where TTable : struct, IInt64Table => unchecked(Sum<TTable>(n, last) - Sum<TTable>(n, first - 1));

        /// <summary>The denominator of the form, for an n that is not looked up. The stored coefficients have been divided by it.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Denominator<TTable>(int n)
            where TTable : struct, ISumTable
        {
            ulong denominator = default(TTable).RowDenominators[2 * n];
            return denominator >> Word.TrailingZeros(denominator);
        }
    }
}
