namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>Quotients of long integers, from a few long products.</summary>
    internal static class LongQuotients
    {
        // They take up the few units by which each step may err.
        private const int SpareBits = 16;

        // Newton's method takes some five products, so BigInteger keeps its lead to this many times the length.
        private const int Lead = 3;

        /// <summary>The quotient of two positive numbers, rounded down.</summary>
        public static BigInteger Divide(BigInteger dividend, BigInteger divisor, LongProducts products)
        {
            int length = BigIntegers.BitLength(divisor), bits = BigIntegers.BitLength(dividend) - length + SpareBits;
            if (Math.Min(length, bits) < Lead * products.Shortest)
            {
                return dividend / divisor;
            }

            int dropped = length - SpareBits;
            BigInteger product = products.Times(BigIntegers.ShiftRight(dividend, dropped), Reciprocal(divisor, bits, products));
            BigInteger estimate = BigIntegers.ShiftRight(product, bits + SpareBits);

            // The estimate is off by a few units at most, so this division is quick. It makes the result exact in any case.
            BigInteger shortfall = BigInteger.DivRem(dividend - products.Times(estimate, divisor), divisor, out BigInteger rest);
            return estimate + shortfall - (rest.Sign < 0 ? 1 : 0);
        }

        // About 2^(bits + the length of value) / value. Each of Newton's steps doubles the bits that are right.
        private static BigInteger Reciprocal(BigInteger value, int bits, LongProducts products)
        {
            BigInteger top = BigIntegers.ShiftRight(value, Math.Max(0, BigIntegers.BitLength(value) - bits - SpareBits));
            int length = BigIntegers.BitLength(top), half = (bits / 2) + SpareBits;
            if (bits < Lead * products.Shortest)
            {
                return (BigInteger.One << (length + bits)) / top;
            }

            BigInteger rough = Reciprocal(top, half, products);
            BigInteger error = (BigInteger.One << (length + half)) - products.Times(top, rough);
            int dropped = Math.Max(0, length - half);
            BigInteger correction = products.Times(rough, BigIntegers.ShiftRight(error, dropped));
            return (rough << (bits - half)) + BigIntegers.ShiftRight(correction, length + (2 * half) - bits - dropped);
        }
    }
}
