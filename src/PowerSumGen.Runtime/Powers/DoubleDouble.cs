namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// A number as the sum of two doubles, which gives it about 106 bits. A product or quotient errs by less than 2^-102
    /// of its size, and a sum by less than 2^-104 of its larger operand.
    /// </summary>
    internal readonly struct DoubleDouble
    {
        public readonly double High, Low;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleDouble(double high, double low)
        {
            High = high;
            Low = low;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static implicit operator DoubleDouble(double value) => new DoubleDouble(value, 0);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DoubleDouble operator -(DoubleDouble a) => new DoubleDouble(-a.High, -a.Low);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
        {
            double high = (double)(a.High + b.High);
            return Normalized(high, RoundingErrors.OfSum(a.High, b.High, high) + (a.Low + b.Low));
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
        {
            double high = (double)(a.High * b.High);
            return Normalized(high, RoundingErrors.OfProduct(a.High, b.High, high) + ((a.High * b.Low) + (a.Low * b.High)));
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DoubleDouble operator /(DoubleDouble a, DoubleDouble b)
        {
            double high = (double)(a.High / b.High), product = (double)(high * b.High);
            double rest = a.High - product - RoundingErrors.OfProduct(high, b.High, product) + (a.Low - (high * b.Low));
            return Normalized(high, rest / b.High);
        }

        /// <summary>Exact, as each half of a long fits a double.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DoubleDouble Of(long value) => Normalized(value & ~0xFFFFFFFFL, value & 0xFFFFFFFFL);

        /// <summary>The n for which a normal number is from 2^n up to 2^(n+1) in size.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int ExponentOf(double value) => (int)((BitConverter.DoubleToInt64Bits(value) >> 52) & 0x7FF) - 1023;

        /// <summary>For an n from -1022 to 1023.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double PowerOfTwo(int n) => BitConverter.Int64BitsToDouble((long)(n + 1023) << 52);

        /// <summary>
        /// One step of Horner's rule, for a constant that is larger than the product. It leaves Low as it comes, so that the
        /// next step need not wait for it.
        /// </summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleDouble TimesPlus(DoubleDouble x, double constant)
        {
            double product = (double)(High * x.High), high = (double)(constant + product);
            double lost = RoundingErrors.OfProduct(High, x.High, product) + (product - (double)(high - constant));
            return new DoubleDouble(high, (Low * x.High) + ((High * x.Low) + lost));
        }

        /// <summary>This times 2^n, for any n.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleDouble Scaled(int n)
        {
            n = Math.Max(-2000, Math.Min(n, 2000));
            double one = PowerOfTwo(n >> 1), other = PowerOfTwo(n - (n >> 1));
            return new DoubleDouble(High * one * other, Low * one * other);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static DoubleDouble Normalized(double larger, double smaller)
        {
            double high = (double)(larger + smaller);
            return new DoubleDouble(high, smaller - (double)(high - larger));
        }
    }
}
