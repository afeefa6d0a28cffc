#if HAS_INT128
namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Wrapping, modulo 2^128. Where one operand is a single word, these take fewer steps than Int128's operators.</summary>
    internal static class Wrapping128
    {
        /// <summary>Whether x is from -largest - 1 to largest.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Fits(Int128 x, long largest) => unchecked((long)(x >> 64) == (long)x >> 63 && Word.Fits((long)x, largest));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Int128 Times(Int128 value, ulong factor)
        {
            unchecked
            {
                // These products queue for the multiplier, so taking both halves from one is worth a trip through memory.
                ulong carried = Math.BigMul((ulong)value, factor, out ulong low);
                return new Int128(((ulong)(value >> 64) * factor) + carried, low);
            }
        }

        /// <summary>Divides a multiple of odd by it, given its inverse modulo 2^64.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Int128 Over(Int128 multiple, ulong odd, ulong inverse)
        {
            unchecked
            {
                ulong low = (ulong)multiple * inverse;
                ulong carried = Word.MultiplyHigh(low, odd);
                return new Int128(((ulong)(multiple >> 64) - carried) * inverse, low);
            }
        }

        /// <summary>For n of at least 1.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Int128 Sum<TTable>(int n, Int128 x)
            where TTable : struct, ISumTable
        {
            int origin = default(TTable).Origins128[n];
            if (n < Wrapping.FirstLookedUp128)
            {
                return Horner<TTable>(n, origin, x);
            }

            // A negative x is mirrored, as on 64 bits.
            int small = unchecked((int)x);
            Int128 sum = Value<TTable>(origin + (small < 0 ? ~small : small));
            return small < 0 && (n & 1) == 0 ? unchecked(-sum) : sum;
        }

        private static Int128 Horner<TTable>(int n, int origin, Int128 x)
            where TTable : struct, ISumTable
        {
            unchecked
            {
                Int128 t = ((x + 1) >> 1) * (x | 1);
                Int128 sum = Value<TTable>(origin) * t;
                for (int i = 1; i < (n + 1) / 2; i++)
                {
                    sum = (sum + Value<TTable>(origin + i)) * t;
                }

                return (n & 1) == 0 ? sum * (x + x + 1) : sum;
            }
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Int128 Value<TTable>(int position)
            where TTable : struct, ISumTable
        {
            ReadOnlySpan<long> values = default(TTable).Values128;
            return unchecked(new Int128((ulong)values[2 * position], (ulong)values[(2 * position) + 1]));
        }
    }
}
#endif
