namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>
    /// An integer times a power of two, of which only the leading bits are kept. A step that is given a number of bits
    /// cuts its result to that length, and errs by under 8 parts in 2^bits.
    /// </summary>
    internal readonly struct LongFloat
    {
        // A power loses a bit with each squaring, and no exponent has more bits than this.
        private const int SpareBitsOfPower = 36;

        private readonly BigInteger significand;

        // For a power of (2 pi)^2 this grows like n^2 log n, and would pass an int near n = 20,000.
        private readonly long exponent;

        public LongFloat(BigInteger significand, long exponent)
        {
            this.significand = significand;
            this.exponent = exponent;
        }

        /// <summary>The size is below 2 to this power, and at least half of that.</summary>
        public long Top() => exponent + BigIntegers.BitLength(significand);

        public LongFloat Times(LongFloat other, int bits, LongProducts products)
        {
            LongFloat a = CutTo(bits), b = other.CutTo(bits);
            return new LongFloat(products.Times(a.significand, b.significand), a.exponent + b.exponent).CutTo(bits);
        }

        /// <summary>This plus sign times the other. The error is relative to the larger of the two.</summary>
        public LongFloat PlusTimes(int sign, LongFloat other, int bits)
        {
            if (other.significand.IsZero)
            {
                return this;
            }

            long unit = Math.Max(Math.Max(Top(), other.Top()) - bits, Math.Min(exponent, other.exponent));
            return new LongFloat(sign < 0 ? InUnits(unit) - other.InUnits(unit) : InUnits(unit) + other.InUnits(unit), unit);
        }

        /// <summary>For a power of at least 1.</summary>
        public LongFloat ToPower(int power, int bits, LongProducts products)
        {
            LongFloat result = this;
            for (int bit = 62 - Word.LeadingZeros((ulong)power); bit >= 0; bit--)
            {
                result = result.Times(result, bits + SpareBitsOfPower, products);
                result = ((power >> bit) & 1) == 0 ? result : result.Times(this, bits + SpareBitsOfPower, products);
            }

            return result;
        }

        /// <summary>The quotient of two positive numbers, with this many bits after the point, rounded down.</summary>
        public BigInteger Over(LongFloat divisor, int fractionBits, LongProducts products) =>
            LongQuotients.Divide(InUnits(divisor.exponent - fractionBits), divisor.significand, products);

        private LongFloat CutTo(int bits) => Top() - bits > exponent ? new LongFloat(InUnits(Top() - bits), Top() - bits) : this;

        private BigInteger InUnits(long unit) =>
            unit > exponent ? BigIntegers.ShiftRight(significand, (int)(unit - exponent)) : significand << (int)(exponent - unit);
    }
}
