namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>
    /// Takes doubles apart and rounds to them, bit by bit.
    /// The framework's casts from wide integers truncate or lose digits on some runtimes.
    /// </summary>
    internal static class Rounding
    {
        /// <summary>u^2, where u = 2^-53 is the relative error of one rounding.</summary>
        public const double RoundoffSquared = 1.0 / (1L << 53) / (1L << 53);

        /// <summary>Added to the sizes in an error bound, which then also covers the digits that underflow loses.</summary>
        public const double UnderflowGuard = 1e-270;

        /// <summary>The magnitude of a finite double is the returned integer times 2^exponent.</summary>
        public static ulong Significand(double value, out int exponent)
        {
            long bits = BitConverter.DoubleToInt64Bits(value);
            int biased = (int)((bits >> 52) & 0x7FF);
            ulong fraction = (ulong)(bits & ((1L << 52) - 1));
            exponent = Math.Max(biased, 1) - 1075;
            return biased == 0 ? fraction : fraction | (1UL << 52);
        }

        /// <summary>
        /// The double nearest to significand * 2^exponent, ties to even. The significand has at least 56 bits,
        /// and inexact says that the true value is a little larger in magnitude.
        /// </summary>
        public static double Nearest(ulong significand, int exponent, bool inexact, bool negative)
        {
            const ulong Half = 1UL << 63;
            const ulong InfinityBits = 0x7FFUL << 52;

            int zeros = Word.LeadingZeros(significand);
            ulong normalized = (significand << zeros) | (inexact ? 1UL : 0UL);
            int biased = exponent - zeros + 63 + 1023;
            int dropped = 11 + Math.Max(0, 1 - biased);
            ulong bits = 0;
            if (biased >= 0x7FF)
            {
                bits = InfinityBits;
            }
            else if (dropped <= 64)
            {
                ulong kept = normalized >> 1 >> (dropped - 1);
                ulong rest = normalized << (64 - dropped);
                bool up = rest > Half || (rest == Half && (kept & 1) != 0);

                // The leading bit of kept, and any carry out of rounding up, add themselves to the exponent field.
                bits = ((ulong)Math.Max(0, biased - 1) << 52) + kept + (up ? 1UL : 0UL);
            }

            return BitConverter.Int64BitsToDouble(unchecked((long)(negative ? bits | Half : bits)));
        }
    }
}
