namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// What an inverse has spent of a double budget. Like DoubleTotal, it is two doubles that stay in registers. What does
    /// not fit them goes into a DoubleBudget, which the caller keeps beside this.
    /// </summary>
    internal struct DoubleBalance
    {
        private double high, low;

        // While high + low rounds to no more than this, the whole sum is within the budget.
        private double safe;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleBalance(double budget)
        {
            high = low = 0;
            safe = budget;
        }

        /// <summary>False, and nothing is spent, if the rounded sum would no longer be within the budget.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TrySpend(double term, double budget, ref DoubleBudget rest)
        {
            double newHigh = (double)(high + term);
            double carried = RoundingErrors.OfSum(high, term, newHigh);
            double newLow = (double)(low + carried);
            bool isExact = RoundingErrors.IsExactSum(low, carried, newLow);
            if (!isExact || !((double)(newHigh + newLow) <= safe))
            {
                if ((isExact && !rest.Spent.IsUsed) || !rest.TrySpend(high, low, term, budget))
                {
                    return false;
                }

                newHigh = newLow = 0;
                safe = rest.Safe;
            }

            high = newHigh;
            low = newLow;
            return true;
        }

        /// <summary>For a loop that has ended: puts another sum in place of its own.</summary>
        public void Replace(double spent, ref DoubleBudget rest)
        {
            (high, low) = (spent, 0);
            rest = default(DoubleBudget);
        }

        /// <summary>The sum so far, rounded once.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Spent(ref DoubleBudget rest) =>
            rest.Spent.IsUsed ? FixedPoint.RoundedSum(rest.Spent, high, low) : (double)(high + low);
    }
}
