namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Bounds on what one step of a term comes to, over some k, if nothing wraps. They may be wider than they need be.
    /// A bound that is not known is infinite or NaN.
    /// </summary>
    internal readonly struct Extent
    {
        public readonly double Lowest, Highest;

        // Below 2^53, arithmetic on whole doubles is exact. From there on, each bound moves out past its roundings.
        private const double FirstInexact = 1L << 53, Slack = 1.0 / (1L << 50);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Extent(double lowest, double highest)
        {
            Lowest = Math.Abs(lowest) < FirstInexact ? lowest : lowest - (Math.Abs(lowest) * Slack);
            Highest = Math.Abs(highest) < FirstInexact ? highest : highest + (Math.Abs(highest) * Slack);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Extent Point(double value) => new Extent(value, value);

        public static Extent Unknown() => new Extent(double.NegativeInfinity, double.PositiveInfinity);

        /// <summary>Whether all of it is at least lowest, and less than beyond.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool IsInside(Extent a, double lowest, double beyond) => a.Lowest >= lowest && a.Highest < beyond;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Extent Negation(Extent a) => new Extent(-a.Highest, -a.Lowest);

        /// <summary>For a step that is known by other means not to go below zero.</summary>
        public static Extent NotNegative(Extent a) => new Extent(Math.Max(a.Lowest, 0), a.Highest);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Extent Addition(Extent a, Extent b) => new Extent(a.Lowest + b.Lowest, a.Highest + b.Highest);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Extent Subtraction(Extent a, Extent b) => new Extent(a.Lowest - b.Highest, a.Highest - b.Lowest);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Extent Multiplication(Extent a, Extent b) =>
            a.Lowest >= 0 && b.Lowest >= 0
                ? new Extent(a.Lowest * b.Lowest, a.Highest * b.Highest)
                : Corners(a.Lowest * b.Lowest, a.Lowest * b.Highest, a.Highest * b.Lowest, a.Highest * b.Highest);

        public static Extent Division(Extent a, Extent b) =>
            b.Lowest > 0 || b.Highest < 0
                ? Corners(a.Lowest / b.Lowest, a.Lowest / b.Highest, a.Highest / b.Lowest, a.Highest / b.Highest)
                : Unknown();

        public static Extent Truncation(Extent a, Extent b)
        {
            Extent exact = Division(a, b);
            return new Extent(Math.Truncate(exact.Lowest), Math.Truncate(exact.Highest));
        }

        public static Extent Remainder(Extent a, Extent b)
        {
            double largest = Math.Max(-b.Lowest, b.Highest) - 1;
            return new Extent(a.Lowest >= 0 ? 0 : -largest, a.Highest <= 0 ? 0 : largest);
        }

        public static Extent LeftShift(Extent a, Extent count) => Multiplication(a, Exponentiation(Point(2), count));

        public static Extent RightShift(Extent a, Extent count)
        {
            Extent exact = Division(a, Exponentiation(Point(2), count));
            return new Extent(Math.Floor(exact.Lowest), Math.Floor(exact.Highest));
        }

        public static Extent Masking(Extent a, Extent b) =>
            b.Lowest >= 0 ? new Extent(0, a.Lowest >= 0 ? Math.Min(a.Highest, b.Highest) : b.Highest)
            : a.Lowest >= 0 ? new Extent(0, a.Highest)
            : Unknown();

        /// <summary>For a whole exponent.</summary>
        public static Extent Exponentiation(Extent a, Extent exponent)
        {
            if (!IsInside(exponent, 0, 1024))
            {
                return Unknown();
            }

            Extent power = Point(1), all = power;
            for (int i = 1; i <= exponent.Highest; i++)
            {
                power = Multiplication(power, a);
                all = i <= exponent.Lowest ? power : Either(all, power);
            }

            return all;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Extent Either(Extent a, Extent b) => new Extent(Math.Min(a.Lowest, b.Lowest), Math.Max(a.Highest, b.Highest));

        public static Extent Lesser(Extent a, Extent b) => new Extent(Math.Min(a.Lowest, b.Lowest), Math.Min(a.Highest, b.Highest));

        public static Extent Greater(Extent a, Extent b) => new Extent(Math.Max(a.Lowest, b.Lowest), Math.Max(a.Highest, b.Highest));

        private static Extent Corners(double a, double b, double c, double d) =>
            new Extent(Math.Min(Math.Min(a, b), Math.Min(c, d)), Math.Max(Math.Max(a, b), Math.Max(c, d)));
    }
}
