namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>A sum of products in about twice the precision of a double, with a bound on its own error.</summary>
    internal readonly struct Compensated
    {
        // The value is high + low. Size is what it would be if nothing cancelled.
        private readonly double high, low, size;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Compensated(double high, double low, double size)
        {
            this.high = high;
            this.low = low;
            this.size = size;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Compensated Product(double a, double b)
        {
            double product = (double)(a * b);
            return new Compensated(product, DoubleLane.ErrorOfProduct(a, b, product), Math.Abs(product));
        }

        /// <summary>For an integer of up to 62 bits, which a double may not hold.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Compensated LongProduct(long a, double b)
        {
            double rounded = (double)a;
            Compensated product = Product(rounded, b);
            return new Compensated(product.high, product.low + (unchecked(a - (long)rounded) * b), product.size);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Compensated Times(double factor)
        {
            double product = (double)(high * factor);
            return new Compensated(product, (low * factor) + DoubleLane.ErrorOfProduct(high, factor, product), (size + Rounding.UnderflowGuard) * Math.Abs(factor));
        }

        /// <summary>For a constant that is given as a rounded double and what that left over.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Compensated Times(double factor, double rest)
        {
            Compensated product = Times(factor);
            return new Compensated(product.high, product.low + (high * rest), product.size);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Compensated Plus(Compensated other)
        {
            double sum = (double)(high + other.high);
            return new Compensated(sum, low + other.low + DoubleLane.ErrorOfSum(high, other.high, sum), size + other.size);
        }

        /// <summary>False unless the bound proves that result is correctly rounded. No input has been through more than this many steps.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryRound(int steps, out double result)
        {
            // After step i, |low| is at most 2i u size, and a step errs by at most 4u of that.
            // Twice the total covers the roundings in size and in the test.
            double bound = (size + Rounding.UnderflowGuard) * (8.0 * (steps + 1) * (steps + 1) * Rounding.RoundoffSquared);
            result = (double)(high + (low + bound));

            // A difference, not a comparison, so that an overflow anywhere ends as NaN and fails.
            return result - (double)(high + (low - bound)) == 0;
        }
    }
}
