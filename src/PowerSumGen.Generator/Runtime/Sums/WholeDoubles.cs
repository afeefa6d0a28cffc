namespace PowerSumGen.Generator.Runtime
{
    using System;
    using System.Runtime.CompilerServices;

    /// <summary>Moves between doubles and fixed-width integers, without losing more than one rounding.</summary>
    internal static class WholeDoubles
    {
        /// <summary>Whether x is a whole number of magnitude below 2^51.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool IsWhole(double x, out long whole)
        {
            // Adding 1.5 * 2^52 rounds to a whole number, and leaves that number in the low bits.
            const double Shifter = 3L << 51;
            double shifted = (double)(x + Shifter);
            whole = unchecked(BitConverter.DoubleToInt64Bits(shifted) - BitConverter.DoubleToInt64Bits(Shifter));
            return shifted - Shifter == x && unchecked((ulong)(whole + (1L << 51))) < 1UL << 52;
        }
#if HAS_INT128

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Nearest(Int128 value)
        {
            unchecked
            {
                long high = (long)(value >> 64);
                long low = (long)value;
                if (high == low >> 63)
                {
                    return low;
                }

                // Keep 63 bits, and set the last of them if any bit below is set: converting that rounds as the whole would.
                int spare = Word.LeadingZeros((ulong)(high ^ (high >> 63))) - 1;
                ulong leading = Word.ShiftLeft((ulong)high, (ulong)low, spare) | Word.Below(0, (ulong)low << spare);
                return (long)leading * BitConverter.Int64BitsToDouble((long)(1023 + 64 - spare) << 52);
            }
        }
#endif
    }
}
