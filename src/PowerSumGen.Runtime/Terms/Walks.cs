namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Finds where a sum first passes a budget by going up through the k. It steps over those that cannot get there
    /// even if each of their terms is as large as a term can be.
    /// </summary>
    internal static class Walks
    {
        /// <summary>This many probes cost less than half of what Crossings spends on one residue class.</summary>
        public const int ProbesForEachClass = 200;

        // Covers the roundings of the excess and of the bound.
        private const double Margin = 1 - 1e-9;

        /// <summary>
        /// As Budgets.LastInWords, but the crossing is the first. It gives up, and returns long.MaxValue,
        /// once it has both made so many probes and passed so many k.
        /// </summary>
        public static long LastBeforeCrossing<TSum>(TSum sum, long first, long limit, int probes, int terms, ref double excess)
            where TSum : struct, IBoundedSum
        {
            // The sum is within the budget up to done, where it has that excess. The bound on a term holds up to horizon.
            long done = first - 1, horizon = done;
            double stepsForEachUnit = 0;
            for (; done < limit; probes--)
            {
                if (probes <= 0 && done - first >= terms)
                {
                    return long.MaxValue;
                }

                if (done >= horizon)
                {
                    horizon = Math.Min(limit, done + (Math.Abs(done) / 2) + 64);
                    stepsForEachUnit =
                        Margin / (sum.LargestTerm(Math.Abs((double)done) + (horizon - done)) + Rounding.UnderflowGuard);
                }

                // The first k that could pass the budget. If the bound is NaN, that is the next one.
                double safeSteps = -excess * stepsForEachUnit;
                long next = safeSteps >= horizon - done ? horizon : safeSteps > 0 ? done + (long)safeSteps + 1 : done + 1;
                double atNext = sum.Excess(next);
                if (atNext > 0)
                {
                    excess = next - 1 == done ? excess : sum.Excess(next - 1);
                    return next - 1;
                }

                (done, excess) = (next, atNext);
            }

            return limit;
        }

        /// <summary>
        /// The most that a factor times a coefficient can be, if that is a bounded constant give or take some more.
        /// </summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double LargestProduct(double factor, double lowest, double highest, double more) =>
            factor < 0 ? -factor * (more - lowest) : factor * (more + highest);
    }
}
