namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
#if HAS_INTRINSICS
    using ArmBase = global::System.Runtime.Intrinsics.Arm.ArmBase;
    using BitOperations = global::System.Numerics.BitOperations;
    using Bmi2 = global::System.Runtime.Intrinsics.X86.Bmi2;
    using Lzcnt = global::System.Runtime.Intrinsics.X86.Lzcnt;
    using X86Base = global::System.Runtime.Intrinsics.X86.X86Base;
#endif

    /// <summary>Arithmetic on 64-bit words that C# has no operator for.</summary>
    internal static class Word
    {
        /// <summary>Whether MultiplyHigh is one instruction, and not four products or a call.</summary>
#if HAS_INTRINSICS && IS_OPTIMIZED
        public static bool MultipliesHighAtOnce() => Bmi2.X64.IsSupported || ArmBase.Arm64.IsSupported;
#else
        public static bool MultipliesHighAtOnce() => false;
#endif

        /// <summary>The upper half of the 128-bit product.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong MultiplyHigh(ulong a, ulong b)
        {
#if HAS_INTRINSICS
            // Math.BigMul hands back the lower half through memory, which costs more than a second multiplication.
            return Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(a, b) : Math.BigMul(a, b, out ulong _);
#else
            unchecked
            {
                ulong aLow = (uint)a, aHigh = a >> 32, bLow = (uint)b, bHigh = b >> 32;
                ulong middle = (aHigh * bLow) + ((aLow * bLow) >> 32);
                return (aHigh * bHigh) + (middle >> 32) + (((aLow * bHigh) + (uint)middle) >> 32);
            }
#endif
        }

        /// <summary>For a factor below 2^63: returns the lower half of factor * limb + carry, and leaves the upper half in carry.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong MultiplyAdd(ulong factor, ulong limb, ref ulong carry)
        {
            unchecked
            {
                // The carry is below 2^63 too, so the addition wraps only by clearing the top bit.
                ulong low = limb * factor;
                ulong total = low + carry;
                carry = MultiplyHigh(factor, limb) + ((low & ~total) >> 63);
                return total;
            }
        }

        /// <summary>Whether x is from -largest - 1 to largest, in one comparison: an x below that wraps round to a huge number.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Fits(long x, long largest) => unchecked((ulong)(x + largest + 1) <= (2 * (ulong)largest) + 1);

        /// <summary>1 if a is below b, else 0: the carry out of an addition, or the borrow out of a subtraction.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Below(ulong a, ulong b) => a < b ? 1u : 0u;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int LeadingZeros(ulong value)
        {
#if HAS_INTRINSICS
            return BitOperations.LeadingZeroCount(value);
#else
            int zeros = 64;
            for (int width = 32; width > 0; width /= 2)
            {
                if (value >> width != 0)
                {
                    value >>= width;
                    zeros -= width;
                }
            }

            return zeros - (int)value;
#endif
        }
#if HAS_INTRINSICS

        /// <summary>
        /// Whether neither is negative, and a * b^degree is sure to have at most this many bits, which is below 64.
        /// Where counting bits is slow it says no, and leaves the question to the caller's estimate.
        /// </summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool AreShort(long a, long b, int bits, int degree = 1)
        {
            if (X86Base.IsSupported && !Lzcnt.X64.IsSupported)
            {
                return false;
            }

            return unchecked(LeadingZeros((ulong)a) + (degree * LeadingZeros((ulong)b)) >= (64 * (1 + degree)) - bits);
        }
#endif

        /// <summary>For a value that is not 0.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int TrailingZeros(ulong value) => 63 - LeadingZeros(value & unchecked(0 - value));

        /// <summary>The upper word of (high, low) shifted left by 0 to 63 bits.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong ShiftLeft(ulong high, ulong low, int bits) => (high << bits) | (low >> 1 >> (63 - bits));

        /// <summary>The inverse of an odd number modulo 2^64. The first guess has 5 right bits, and each step doubles them.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Inverse(ulong odd)
        {
            unchecked
            {
                ulong inverse = (3 * odd) ^ 2;
                ulong error = 1 - (odd * inverse);
                for (int step = 0; step < 4; step++)
                {
                    inverse *= 1 + error;
                    error *= error;
                }

                return inverse;
            }
        }
    }
}
