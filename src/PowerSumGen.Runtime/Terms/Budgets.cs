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

        // A polynomial needs far fewer, as each multiplies the bits that are right by 1.6.
        private const int MostSecants = 100;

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

                low = upward ? x + 1 : low;
                high = upward ? high : x;
                excess = upward ? after : excess;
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
                low = atX > 0 ? low : x;
                high = atX > 0 ? x : high;
                excess = atX > 0 ? excess : atX;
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

            return first - 1 + LastStepWithin(sum, first - 1, stride: 1, low - first + 1, high - first + 1);
        }

        /// <summary>
        /// The same among origin + i * stride, for the i from low, which is not negative, to high. Bisection finds the length
        /// of the answer, and then the secant through the last two probes finds its digits.
        /// </summary>
        public static Wide LastStepWithin<TSum>(TSum sum, Wide origin, int stride, Wide low, Wide high)
            where TSum : struct, IRunningSum
        {
            Wide latest = 0, atLatest = 0, run = 0, rise = 0;
            for (int probes = 0, secants = 0; Wide.Less(low + 1, high); probes++)
            {
                int lowBits = Wide.BitLength(low), highBits = Wide.BitLength(high);
                bool knowsLength = highBits - lowBits <= 4;
                Wide probe = knowsLength ? Wide.Over(low + high, 2) : Wide.PowerOfTwo((lowBits + highBits) / 2);
                if (knowsLength && probes > 1 && rise.Approximation != 0 && secants++ < MostSecants)
                {
                    Wide root = latest - SecantStep(atLatest, run, rise, highBits);
                    probe = Wide.Less(root, low) || Wide.Less(high, root) ? probe
                        : !Wide.Less(low, root) ? low + 1
                        : !Wide.Less(root, high) ? high - 1
                        : root;
                }

                Wide atProbe = sum.WholeExcess(origin + (probe * stride));
                run = probe - latest;
                rise = atProbe - atLatest;
                latest = probe;
                atLatest = atProbe;
                low = atProbe.Approximation > 0 ? low : probe;
                high = atProbe.Approximation > 0 ? probe : high;
            }

            return low;
        }

        // Height * run / rise. The secant is right only to as many bits as its two probes share, so a long slope is cut to those.
        private static Wide SecantStep(Wide height, Wide run, Wide rise, int bitsOfProbes)
        {
            const int SpareBits = 256;
            int sign = Math.Sign(rise.Approximation);
            int dropped = Wide.BitLength(rise) - (bitsOfProbes - Wide.BitLength(run)) - SpareBits;
            if (dropped > 0)
            {
                height = Wide.OfBig(BigIntegers.ShiftRight(Wide.ToBig(height), dropped));
                rise = Wide.OfBig(BigIntegers.ShiftRight(Wide.ToBig(rise), dropped));
            }

            return Wide.Over(height * sign * run, rise * sign);
        }

        public static OverflowException TooMuchLeft(FormattableString call, string type) =>
            new OverflowException($"{Messages.Describe(call)} leaves more of its budget than fits in {type}, as its terms are negative.");

        public static OverflowException NoAnswer(FormattableString call, string type, bool affordsNothing = false) =>
            new OverflowException(Messages.Describe(call) + " has no answer: " + (affordsNothing
                ? $"the budget does not cover the first term, and first - 1 does not fit in {type}. "
                    + "Use a signed index type that holds it."
                : $"the budget is never used up, or the last k does not fit in {type}."));

        public static OverflowException MayCrossEarlier(FormattableString call) =>
            new OverflowException(
                Messages.Describe(call) + " has no answer that can be proved: its terms may be negative, and they "
                + "repeat too rarely to find the first k that passes the budget. Give it a nearer cap, or use smaller divisors.");
    }
}
