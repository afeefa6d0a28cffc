namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
#if HAS_INTRINSICS
    using MemoryMarshal = global::System.Runtime.InteropServices.MemoryMarshal;
#endif

    /// <summary>What BigInteger lacks.</summary>
    internal static class BigIntegers
    {
        public static BigInteger Lcm(BigInteger a, BigInteger b) => a / BigInteger.GreatestCommonDivisor(a, b) * b;

        public static BigInteger ProductOfAll(int[] factors) => ProductOfAll(factors, 0, factors.Length);

        /// <summary>The remainder from 0 to divisor - 1.</summary>
        public static BigInteger Modulo(BigInteger value, BigInteger divisor)
        {
            BigInteger remainder = value % divisor;
            return remainder.Sign < 0 ? remainder + divisor : remainder;
        }

        /// <summary>In place of the operator, which is wrong for some negative numbers on Mono and the .NET Framework.</summary>
        public static BigInteger ShiftRight(BigInteger value, int bits) => value.Sign < 0 ? -1 - ((-1 - value) >> bits) : value >> bits;

#if HAS_INTRINSICS
        public static bool FitsInt64(BigInteger value) => value.GetBitLength() < 64;

        /// <summary>That of the magnitude.</summary>
        public static int BitLength(BigInteger value) => (int)BigInteger.Abs(value).GetBitLength();
#else
        /// <summary>That of the magnitude. The logarithm only finds the leading word, so its rounding does not matter.</summary>
        public static int BitLength(BigInteger value)
        {
            BigInteger magnitude = BigInteger.Abs(value);
            int below = magnitude <= ulong.MaxValue ? 0 : (int)BigInteger.Log(magnitude, 2) - 32;
            return below + 64 - Word.LeadingZeros((ulong)ShiftRight(magnitude, below));
        }

        public static bool FitsInt64(BigInteger value) => value >= long.MinValue && value <= long.MaxValue;
#endif

        /// <summary>Builds a number from the 64-bit limbs of its magnitude, least significant first.</summary>
        public static BigInteger FromLimbs(ReadOnlySpan<ulong> limbs, bool negative)
        {
#if HAS_INTRINSICS
            if (BitConverter.IsLittleEndian)
            {
                BigInteger direct = new BigInteger(MemoryMarshal.AsBytes(limbs), isUnsigned: true);
                return negative ? -direct : direct;
            }

#endif
            // The spare zero byte at the top keeps the number positive.
            byte[] bytes = new byte[(limbs.Length * 8) + 1];
            for (int i = 0, at = 0; i < limbs.Length; i++)
            {
                for (ulong limb = limbs[i], left = 8; left > 0; left--, limb >>= 8)
                {
                    bytes[at++] = unchecked((byte)limb);
                }
            }

            BigInteger magnitude = new BigInteger(bytes);
            return negative ? -magnitude : magnitude;
        }

        // By halves, so that the long products are between numbers of like size.
        private static BigInteger ProductOfAll(int[] factors, int start, int count)
        {
            if (count < 2)
            {
                return count == 0 ? 1 : factors[start];
            }

            int half = count / 2;
            return ProductOfAll(factors, start, half) * ProductOfAll(factors, start + half, count - half);
        }
    }
}
