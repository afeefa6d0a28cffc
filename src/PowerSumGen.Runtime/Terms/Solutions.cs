namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Estimates how many terms a whole budget pays for, if the sum up to x is a x^2 + b x. The caller confirms the answer.
    /// Half a unit is added to the budget, so that a budget which is exactly a total is not rounded to one term less.
    /// </summary>
    internal static class Solutions
    {
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long OfLinear(double budget, double b) => unchecked((long)((budget + 0.5) * (1 / b)));

        /// <summary>With constants for a and b, the compiler does both divisions.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long OfConstantQuadratic(double first, double budget, double a, double b)
        {
            double start = first + ((b / (2 * a)) - 1);
            return unchecked((long)(Math.Sqrt((budget * (1 / a)) + ((start * start) + (0.5 / a))) - start));
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long OfQuadratic(double first, double budget, double a, double b)
        {
            double slope = b + (a * (2 * (first - 1))), square = slope * slope;
            double root = Math.Sqrt(square + (a * ((4 * budget) + 2)));
#if HAS_INTRINSICS

            // In this form the division need not wait for the root. On Mono, the test would cost more than that saves.
            if (square < 1e14 * a)
            {
                return unchecked((long)((root - slope) * (0.5 / a)));
            }
#endif

            // This form holds where a is tiny or 0, too.
            return unchecked((long)(((2 * budget) + 1) / (root + slope)));
        }
    }
}
