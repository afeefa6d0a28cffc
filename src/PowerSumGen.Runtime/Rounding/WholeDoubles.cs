namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Moves between doubles and fixed-width integers, without losing more than one rounding.</summary>
    internal static class WholeDoubles
    {
        public const long Largest = (1L << 51) - 1;

        /// <summary>Whether x is a whole number from -largest - 1 to largest, which is at most Largest.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool IsWhole(double x, long largest, out long whole)
        {
            // Adding 1.5 * 2^52 rounds to a whole number, and leaves that number in the low bits.
            const double Shifter = 3L << 51;
            double shifted = (double)(x + Shifter);
            whole = unchecked(BitConverter.DoubleToInt64Bits(shifted) - BitConverter.DoubleToInt64Bits(Shifter));
            return shifted - Shifter == x && Word.Fits(whole, largest);
        }
#if HAS_INT128

        /// <summary>Splits value into two parts that convert exactly, so that adding them is the only rounding.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Nearest(Int128 value)
        {
            unchecked
            {
                long high = (long)(value >> 64);
                ulong low = (ulong)value;
                if (Word.Fits(high, 1 << 14))
                {
                    return ((long)(value >> 32) * (double)(1L << 32)) + (uint)low;
                }

                // A value this large rounds far above bit 22, so of the bits below it matters only whether any is set.
                const ulong Lowest22 = (1 << 22) - 1;
                long middle = ((high & 0x7FF) << 42) | (long)((low | ((low & Lowest22) + Lowest22)) >> 22);
                return (((high >> 11) * (double)(1L << 53)) + middle) * (1 << 22);
            }
        }
#endif
    }
}
