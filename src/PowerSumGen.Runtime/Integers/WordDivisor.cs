namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Divides 128-bit numbers by one word, by multiplying with its reciprocal and then correcting the estimate.</summary>
    internal readonly struct WordDivisor
    {
        private readonly ulong normalized;
        private readonly ulong reciprocal;
        private readonly int shift;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public WordDivisor(ulong divisor)
        {
            shift = Word.LeadingZeros(divisor);
            normalized = divisor << shift;

            // floor((2^128 - 1) / normalized) - 2^64, by long division in two 32-bit digits.
            ulong rest = ~normalized;
            ulong upper = NextDigit(ref rest, normalized);
            reciprocal = (upper << 32) | NextDigit(ref rest, normalized);
        }

        /// <summary>Divides (high, low), where high is below the divisor.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Divide(ulong high, ulong low, out ulong remainder)
        {
            unchecked
            {
                high = Word.ShiftLeft(high, low, shift);
                low <<= shift;
                ulong fraction = (high * reciprocal) + low;
                ulong quotient = Word.MultiplyHigh(high, reciprocal) + high + Word.Below(fraction, low) + 1;
                ulong rest = low - (quotient * normalized);

                // The estimate is one too large about half the time, so this correction must not be a branch.
                ulong tooLarge = 0 - Word.Below(fraction, rest);
                quotient += tooLarge;
                rest += normalized & tooLarge;
                if (rest >= normalized)
                {
                    quotient++;
                    rest -= normalized;
                }

                remainder = rest >> shift;
                return quotient;
            }
        }

        // Brings down 32 one bits, and leaves the new remainder in rest.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong NextDigit(ref ulong rest, ulong divisor)
        {
            unchecked
            {
                ulong top = divisor >> 32;
                ulong digit = rest / top;
                ulong spare = rest - (digit * top);
                while (spare >> 32 == 0 && (digit >> 32 != 0 || digit * (uint)divisor > ((spare << 32) | uint.MaxValue)))
                {
                    digit--;
                    spare += top;
                }

                rest = ((rest << 32) | uint.MaxValue) - (digit * divisor);
                return digit;
            }
        }
    }
}
