namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>An integer of any size. Below 2^250 it is four words in two's complement, so that it allocates nothing.</summary>
    internal readonly struct Wide
    {
        /// <summary>The value to about 50 bits, with its exact sign.</summary>
        public readonly double Approximation;

        private const double WordSize = 4.0 * (1L << 62);
        private const double Largest = WordSize * WordSize * WordSize * (1L << 58);

        private readonly ulong w0, w1, w2, w3;

        // Where this is not 0 it is the value, and the words are 0.
        private readonly BigInteger big;

        private Wide(ulong w0, ulong w1, ulong w2, ulong w3)
        {
            this.w0 = w0;
            this.w1 = w1;
            this.w2 = w2;
            this.w3 = w3;
            big = default(BigInteger);
            ulong sign = SignOf(w3);
            double size = ((((((w3 ^ sign) * WordSize) + (w2 ^ sign)) * WordSize) + (w1 ^ sign)) * WordSize) + (w0 ^ sign);
            Approximation = sign == 0 ? size : -size - 1;
        }

        private Wide(BigInteger value)
        {
            w0 = w1 = w2 = w3 = 0;
            big = value;
            Approximation = (double)value;
        }

        public static implicit operator Wide(long value) => Extend(unchecked((ulong)value), unchecked((ulong)(value >> 63)));

        public static Wide operator +(Wide a, Wide b) => Add(a, b, 0);

        public static Wide operator -(Wide a, Wide b) => Add(a, b, ulong.MaxValue);

        public static Wide operator *(Wide a, Wide b)
        {
            if (!InWords(a, b, a.Approximation * b.Approximation))
            {
                return OfBig(ToBig(a) * ToBig(b));
            }

            ulong c0 = 0, c1 = 0, c2 = 0;
            return new Wide(
                Step(a.w0, b.w0, 0, ref c0),
                Step(a.w0, b.w1, Step(a.w1, b.w0, 0, ref c0), ref c1),
                Step(a.w0, b.w2, Step(a.w1, b.w1, Step(a.w2, b.w0, 0, ref c0), ref c1), ref c2),
                unchecked((a.w0 * b.w3) + (a.w1 * b.w2) + (a.w2 * b.w1) + (a.w3 * b.w0) + c0 + c1 + c2));
        }

        public static bool Less(Wide a, Wide b) => (a - b).Approximation < 0;

        public static Wide OfUInt64(ulong value) => Extend(value, 0);

        public static Wide OfBig(BigInteger value) => BigIntegers.FitsInt64(value) ? (Wide)(long)value : new Wide(value);

        public static BigInteger ToBig(Wide value) =>
            !value.big.IsZero ? value.big
            : Math.Abs(value.Approximation) < 9e18 ? unchecked((long)value.w0)
            : (((((new BigInteger(unchecked((long)value.w3)) << 64) + value.w2) << 64) + value.w1) << 64) + value.w0;

        public static bool FitsInt64(Wide value, out long narrow)
        {
            narrow = unchecked((long)LowWord(value));
            return (value - narrow).Approximation == 0;
        }

        public static bool FitsUInt64(Wide value, out ulong narrow)
        {
            narrow = LowWord(value);
            return (value - OfUInt64(narrow)).Approximation == 0;
        }
#if HAS_INT128

        public static Wide OfInt128(Int128 value) => Extend(unchecked((ulong)value), unchecked((ulong)(value >> 64)));

        public static bool FitsInt128(Wide value, out Int128 narrow)
        {
            narrow = new Int128(
                value.big.IsZero ? value.w1 : (ulong)(BigIntegers.ShiftRight(value.big, 64) & ulong.MaxValue), LowWord(value));
            return (value - OfInt128(narrow)).Approximation == 0;
        }
#endif

        /// <summary>The quotient rounded down, for a positive divisor.</summary>
        public static Wide Over(Wide value, Wide divisor)
        {
            if (!InWords(value, divisor, 0))
            {
                BigInteger truncated = BigInteger.DivRem(ToBig(value), ToBig(divisor), out BigInteger rest);
                return OfBig(rest.Sign < 0 ? truncated - 1 : truncated);
            }

            // Each estimate settles about 50 more bits.
            Wide quotient = 0;
            while (value.Approximation < 0 || !Less(value, divisor))
            {
                double ratio = value.Approximation / divisor.Approximation;
                Wide step = Near(ratio < 0 ? ratio : Math.Max(ratio, 1));
                quotient += step;
                value -= step * divisor;
            }

            return quotient;
        }

        /// <summary>From 0 to period - 1.</summary>
        public static int Residue(Wide value, int period) => (int)LowWord(value - (Over(value, period) * period));

        public static Wide PowerOfTwo(int exponent) =>
            exponent < 63 ? 1L << exponent : exponent < 250 ? PowerOfTwo(exponent - 62) * (1L << 62) : new Wide(BigInteger.One << exponent);

        /// <summary>A finite value, rounded down.</summary>
        public static Wide Near(double value) =>
            Math.Abs(value) < 9e18 ? (long)Math.Floor(value) : Near(value / (1 << 10)) * (1 << 10);

        /// <summary>The length of the magnitude, give or take one.</summary>
        public static int BitLength(Wide value) =>
            1 + (int)(value.big.IsZero ? Math.Log(Math.Abs(value.Approximation) + 1, 2) : BigInteger.Log(BigInteger.Abs(value.big), 2));

        private static bool InWords(in Wide a, in Wide b, double result) => a.big.IsZero && b.big.IsZero && Math.Abs(result) < Largest;

        private static ulong LowWord(in Wide value) => value.big.IsZero ? value.w0 : (ulong)(value.big & ulong.MaxValue);

        private static ulong SignOf(ulong word) => unchecked((ulong)((long)word >> 63));

        private static Wide Extend(ulong low, ulong high) => new Wide(low, high, SignOf(high), SignOf(high));

        // Subtracts where flip is all ones, as -b is ~b + 1.
        private static Wide Add(in Wide a, in Wide b, ulong flip)
        {
            ulong carry = flip & 1;
            return InWords(a, b, Math.Abs(a.Approximation) + Math.Abs(b.Approximation))
                ? new Wide(Step(a.w0, 1, b.w0 ^ flip, ref carry), Step(a.w1, 1, b.w1 ^ flip, ref carry), Step(a.w2, 1, b.w2 ^ flip, ref carry), Step(a.w3, 1, b.w3 ^ flip, ref carry))
                : OfBig(flip == 0 ? ToBig(a) + ToBig(b) : ToBig(a) - ToBig(b));
        }

        // Returns the lower word of a * b + addend + carry, and leaves the upper one in carry.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Step(ulong a, ulong b, ulong addend, ref ulong carry)
        {
            unchecked
            {
                ulong partial = (a * b) + addend, total = partial + carry;
                carry = Word.MultiplyHigh(a, b) + Word.Below(partial, addend) + Word.Below(total, partial);
                return total;
            }
        }
    }
}
