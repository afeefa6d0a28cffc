namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Finds how far a budget goes by a formula, once a loop has bought the first few terms. An answer among the first
    /// Loops.ShortRange terms is left to that loop. Only one of RunsOut and Lasts is ever true.
    /// </summary>
    internal struct PowerSearch<TFormula>
        where TFormula : struct, IPowerFormula
    {
        /// <summary>
        /// Whether the budget runs out after Answer, or is known to last up to the limit, which is then Answer.
        /// </summary>
        public bool RunsOut, Lasts;

        public long Answer;

        /// <summary>The total up to Answer.</summary>
        public double Spent;

        private const int GuidedProbes = 8;

        private PowerSeries<TFormula> series;
        private long first, limit, guess;
        private double budget, spentByLoop;
        private int bought;
        private bool isCapped, hasStopped;

        /// <summary>Why the formula does not apply, if it has been found not to.</summary>
        public PowerFault Fault => series.Total.Fault;

        /// <summary>
        /// For a search that is still at its default. The loop has bought some terms, of which the last is given.
        /// </summary>
        public void Start(TFormula formula, Stretch range, bool isCap, double amount, int count, double spent, double term)
        {
            first = range.First;
            limit = range.Last;
            isCapped = isCap;
            budget = amount;
            bought = count;
            spentByLoop = spent;
            Lasts = IsAmongFirst(limit, count);
            series.Start(formula, first, limit);

            // An estimate spares a near answer the cost of the formula. If it is wrong, the loop pauses again later.
            double steps = Estimates.Steps(ref series.Formula, first + count - 1, term, amount - spent);
            bool seemsNear = count < Loops.ShortRange && count + steps < Loops.ShortRange + 0.5;
            hasStopped = seemsNear || IsAmongFirst(limit, Loops.ShortRange);
            guess = Moved(first + count - 1, steps);
        }

        /// <summary>Searches up to the next k whose term has to be given to Add. False once the search has ended.</summary>
        public bool NeedsTerm(out long k)
        {
            while (!hasStopped && !series.IsOver && !series.IsNearPole())
            {
                SearchSegment();
            }

            k = series.Next;
            if (!hasStopped && series.IsOver)
            {
                Stop(limit);
            }

            return !hasStopped;
        }

        public void Add(double term)
        {
            long k = series.Next;
            series.Add(term);
            double sum = series.Total.Round();
            if (IsAffordable(k, sum))
            {
                Spent = sum;
            }
            else
            {
                Stop(k - 1);
            }
        }

        // What the loop has bought stays bought, even where the formula's sum is an ulp above the loop's.
        private bool IsAffordable(long k, double sum) => sum <= budget || IsAmongFirst(k, bought);

        private bool IsAmongFirst(long k, int count) => k < first || unchecked((ulong)(k - first)) < (ulong)count;

        // The k that is some steps from another, or the limit if that is nearer or there is no telling.
        // Both the answer and the k after it have to be probed, and rounding to the nearest gives one of the two.
        private long Moved(long k, double steps) =>
            !(steps + 1 < (double)limit - k)
                ? limit
                : unchecked(k + (long)Math.Floor(Math.Max(Math.Min(steps + 0.5, 4e18), -4e18)));

        // The sum is within the budget at low. At high it is not, or the formula does not hold there.
        [@MethodImpl(MethodImplOptions.NoInlining)]
        private void SearchSegment()
        {
            long low = series.Next - 1, high = series.SegmentEnd;
            PowerFault faultAtHigh = PowerFault.None;
            bool isHighKnown = false;
            for (int probe = 0; !isHighKnown || unchecked((ulong)(high - low)) > 1; probe++)
            {
                long x = probe >= GuidedProbes ? (isHighKnown ? unchecked(low + (long)((ulong)(high - low) / 2)) : high) : guess;
                x = Math.Max(low + 1, Math.Min(x, isHighKnown ? high - 1 : high));
                PowerTotal trial = series.Total;
                series.AddShares(x, ref trial);
                double sum = trial.Round();
                PowerFault fault = trial.HasFallen ? PowerFault.NegativeTerms : trial.Fault;
                if (fault != PowerFault.None || !IsAffordable(x, sum))
                {
                    (high, isHighKnown, faultAtHigh) = (x, true, fault);
                }
                else if (x < series.SegmentEnd)
                {
                    (low, Spent) = (x, sum);
                }
                else
                {
                    (series.Total, Spent, guess) = (trial, sum, limit);
                    series.MovePast(x);
                    return;
                }

                // A sum that rounds to the budget is still within it.
                trial.AddTerm(-budget);
                double halfUlp = DoubleDouble.PowerOfTwo(Math.Max(DoubleDouble.ExponentOf(budget) - 53, -1022));
                double steps = Estimates.Steps(ref series.Formula, x, trial.LastTerm, halfUlp - trial.Round());
                guess = x == high && !(fault == PowerFault.None && steps > low - (double)x)
                    ? (low >> 1) + (high >> 1)
                    : Moved(x, steps);
            }

            series.Total.Fault = faultAtHigh;
            Stop(low);
        }

        private void Stop(long answer)
        {
            hasStopped = true;
            Answer = answer;

            // Where the budget is never used up, the loop would have thrown too, whatever happens beyond its reach.
            long reached = answer < limit ? answer + 1
                : isCapped || IsAmongFirst(limit, Loops.MostCalls) ? limit
                : first + Loops.MostCalls;
            series.CheckSteps(reached);
            if (Fault == PowerFault.None && !series.Formula.Rises(new Stretch(first, reached)))
            {
                series.Total.Fault = PowerFault.NegativeTerms;
            }

            // The term's own roundings could use up a budget that is only just above the whole sum.
            bool isShort = IsAmongFirst(answer, Loops.ShortRange);
            bool isLoopsToSay = bought < Loops.ShortRange && (isShort || (answer == limit && budget < Spent * (1 + 1e-9)));

            // Without a cap there is no other answer to give, so such a budget is worth the rest of the loop.
            isLoopsToSay |= !isCapped && answer == limit && budget <= Spent + (Spent / (1L << 48)) && budget <= double.MaxValue;
            if (Fault == PowerFault.None && !isLoopsToSay)
            {
                Answer = isShort ? first + bought - 1 : answer;
                Spent = isShort ? spentByLoop : Spent;
                (RunsOut, Lasts) = (answer < limit, answer == limit);
            }
        }
    }
}
