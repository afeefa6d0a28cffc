namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Finds how far a budget goes. The sum is within it at low and beyond it at high throughout, so an answer is
    /// a place where the sum crosses the budget. Where no term is negative, that is the only one.
    /// </summary>
    internal static class Budgets
    {
        private const int NewtonRounds = 4;

        /// <summary>Where the budget would run out if the sum up to x were a multiple of (x + shift)^degree with these two first coefficients. NaN if there is no telling.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Guess(double first, double budget, double leading, double second, int degree)
        {
            double shift = second / (degree * leading), power = 1;
            for (int i = 0; i < degree; i++)
            {
                power *= first - 1 + shift;
            }

            power += budget * (1 / leading);
            double root = Roots.Approximate(Math.Abs(power), degree);
            return leading > 0 ? (power < 0 ? -root : root) - shift : double.NaN;
        }

        /// <summary>Sum less budget, for a budget that is not negative.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Difference(long sum, long budget) => sum >= 0 ? sum - budget : (double)sum - budget;

        /// <summary>
        /// The answer, or limit if the budget lasts that far. First and limit are within 2^61 of 0.
        /// Excess comes in as that of the empty sum, and goes out as that at the answer.
        /// </summary>
        public static long LastInWords<TSum>(TSum sum, long first, long limit, double guess, ref double excess)
            where TSum : struct, IRunningSum
        {
            long low = first - 1, high = limit + 1;
            bool upward = true;

            // Two neighbouring sums either settle it, or give the slope for a step of Newton's method.
            for (int round = 0; round < NewtonRounds && high - low > 2; round++)
            {
                long x = guess > low ? (guess < high ? (long)Math.Floor(guess) : high) : low;
                if (x <= low || x > high - 2)
                {
                    x = x <= low ? low + 1 : high - 2;
                }

                double before = sum.Excess(x), after = sum.Excess(x + 1);
                upward = !(after > 0);
                if (!upward && before <= 0)
                {
                    excess = before;
                    return x;
                }

                (low, high, excess) = upward ? (x + 1, high, after) : (low, x, excess);
                if (!(after > before))
                {
                    break;
                }

                guess = x - (before / (after - before));
            }

            // Steps double away from the last probe, until they are bisection.
            for (long step = 1; high - low > 1; step = Math.Min(2 * step, 1L << 61))
            {
                long stride = Math.Min(step, (high - low) / 2);
                long x = upward ? low + stride : high - stride;
                double atX = sum.Excess(x);
                (low, high, excess) = atX > 0 ? (low, x, excess) : (x, high, atX);
            }

            return low;
        }

        /// <summary>The same for bounds of any size. The step is squared each time, so even a vast limit is reached soon.</summary>
        public static Wide LastOfAnySize<TSum>(TSum sum, Wide first, Wide limit)
            where TSum : struct, IRunningSum
        {
            Wide low = first - 1, high;
            for (Wide step = 2; ; step *= step)
            {
                high = Wide.Less(low + step, limit) ? low + step : limit;
                if (sum.Excess(high) > 0)
                {
                    break;
                }

                low = high;
                if (!Wide.Less(low, limit))
                {
                    return limit;
                }
            }

            while (Wide.Less(low + 1, high))
            {
                Wide middle = Wide.Over(low + high, 2);
                (low, high) = sum.Excess(middle) > 0 ? (low, middle) : (middle, high);
            }

            return low;
        }

        public static OverflowException TooMuchLeft(FormattableString call, string type) =>
            new OverflowException($"{FormattableString.Invariant(call)} leaves more of its budget than fits in {type}, as its terms are negative.");

        public static OverflowException NoAnswer(FormattableString call, string type, bool affordsNothing = false) =>
            new OverflowException(FormattableString.Invariant(call) + " has no answer: " + (affordsNothing
                ? $"the budget does not cover the first term, and first - 1 does not fit in {type}. "
                    + "Use a signed index type that holds it."
                : $"the budget is never used up, or the last k does not fit in {type}."));

        public static OverflowException MayCrossEarlier(FormattableString call) =>
            new OverflowException(
                FormattableString.Invariant(call) + " has no answer that can be proved: its terms may be negative, and they "
                + "repeat too rarely to find the first k that passes the budget. Give it a nearer cap, or use smaller divisors.");
    }
}
