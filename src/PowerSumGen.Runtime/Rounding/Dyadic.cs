namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>An integer times a power of two. Sums and products of doubles are of this kind, so they lose nothing here.</summary>
    internal readonly struct Dyadic
    {
        private readonly Wide significand;
        private readonly int exponent;

        public Dyadic(Wide significand, int exponent = 0)
        {
            this.significand = significand;
            this.exponent = exponent;
        }

        public static Dyadic operator *(Dyadic a, Dyadic b) => new Dyadic(a.significand * b.significand, a.exponent + b.exponent);

        public static Dyadic operator +(Dyadic a, Dyadic b) =>
            a.significand.Approximation == 0 ? b
            : b.significand.Approximation == 0 ? a
            : a.exponent < b.exponent ? b + a
            : new Dyadic((a.significand * Wide.PowerOfTwo(a.exponent - b.exponent)) + b.significand, b.exponent);

        /// <summary>For a finite value.</summary>
        public static Dyadic OfDouble(double value)
        {
            ulong magnitude = Rounding.Significand(value, out int exponent);
            int zeros = magnitude == 0 ? 0 : Word.TrailingZeros(magnitude);
            return new Dyadic(Math.Sign(value) * (long)(magnitude >> zeros), exponent + zeros);
        }

        /// <summary>The double nearest to an integer.</summary>
        public static double OfWhole(Wide value) =>
            Math.Abs(value.Approximation) < 1L << 52 ? value.Approximation : new Dyadic(value).RoundedOver(1);

        public Dyadic Minus(Dyadic other) => this + new Dyadic(0 - other.significand, other.exponent);

        /// <summary>What rounding this over a divisor to a finite double has left over, itself rounded.</summary>
        public double RestOver(Wide divisor, double rounded) =>
            Minus(OfDouble(rounded) * new Dyadic(divisor)).RoundedOver(divisor);

        public bool IsPositive() => significand.Approximation > 0;

        /// <summary>The double nearest to this over a positive divisor.</summary>
        public double RoundedOver(Wide divisor)
        {
            if (significand.Approximation == 0)
            {
                return 0;
            }

            // Scaled so that the quotient has about 60 bits.
            bool negative = significand.Approximation < 0;
            int shift = 60 - Wide.BitLength(significand) + Wide.BitLength(divisor);
            Wide dividend = (negative ? 0 - significand : significand) * Wide.PowerOfTwo(Math.Max(0, shift));
            divisor *= Wide.PowerOfTwo(Math.Max(0, -shift));
            Wide quotient = Wide.Over(dividend, divisor);
            Wide.FitsUInt64(quotient, out ulong bits);
            return Rounding.Nearest(bits, exponent - shift, Wide.Less(quotient * divisor, dividend), negative);
        }
    }
}
