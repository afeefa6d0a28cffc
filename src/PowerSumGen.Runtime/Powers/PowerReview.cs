namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>
    /// An inverse that has looped knows the loop's sums, but past Loops.ShortRange terms a total comes from the formula,
    /// which can be some ulps away. This moves the loop's answer to where those totals cross the budget.
    /// </summary>
    internal struct PowerReview
    {
        /// <summary>How many terms are known to be within the budget. Once the review is over, that is the answer.</summary>
        public int Count;

        /// <summary>Their total.</summary>
        public double Spent;

        private readonly double budget, spentByLoop, spentOnShortRange;
        private readonly int bought, endless;

        // The fewest terms that are known to be too many, and how far the next probe moves.
        private int tooMany, step;
        private bool hasCount;

        /// <summary>
        /// The loop has bought some terms out of at most so many, which may be a cap. It knows what the first
        /// ShortRange came to.
        /// </summary>
        public PowerReview(double budget, int bought, int most, bool isCap, double spentByLoop, double spentOnShortRange)
        {
            (this.budget, this.bought, endless) = (budget, bought, isCap ? -1 : most);
            (this.spentByLoop, this.spentOnShortRange) = (spentByLoop, spentOnShortRange);
            (Count, Spent, tooMany, step, hasCount) = (bought, spentByLoop, most + 1, 0, bought <= Loops.ShortRange);
        }

        /// <summary>
        /// Gives the number of terms whose total has to go to Take next. Probes move away in doubling steps, then
        /// bisect.
        /// </summary>
        public bool NeedsTotal(out int terms)
        {
            terms = hasCount ? Count + Math.Max(1, Math.Min(step / 2, (tooMany - Count) / 2))
                : step == 0 ? bought
                : Math.Max(Loops.ShortRange, tooMany - step);
            return !hasCount || tooMany - Count > 1;
        }

        /// <summary>Where the formula does not apply, the total is the loop's.</summary>
        public void Take(int terms, bool applies, double total)
        {
            step = Math.Min(Math.Max(1, 2 * step), Loops.MostCalls);
            if (terms <= Loops.ShortRange || (!applies && terms <= bought))
            {
                // Of the loop's sums only two are at hand. For any other, its own answer stands.
                bool isShort = terms <= Loops.ShortRange;
                Count = isShort ? terms : bought;
                Spent = isShort ? spentOnShortRange : spentByLoop;
                hasCount = true;
                tooMany = isShort || terms == bought ? tooMany : bought + 1;
            }
            else if (applies && total <= budget && terms == endless)
            {
                // No total passes the budget, so the loop's answer is the only one.
                (Count, Spent, hasCount, tooMany) = (bought, spentByLoop, true, bought + 1);
            }
            else if (applies && total <= budget)
            {
                (Count, Spent, hasCount) = (terms, total, true);
            }
            else
            {
                tooMany = terms;
            }
        }
    }
}
