namespace PowerSumGen.Runtime
{
    /// <summary>
    /// Finds where a sum first passes a budget, when its terms may be negative. While a polynomial's differences of every
    /// order keep their signs, it is monotonic, and so is each of them. So the x that share all those signs are one
    /// interval, whose end bisection can find.
    /// </summary>
    internal static class Crossings
    {
        /// <summary>The k before the first that the budget does not cover, or limit if it covers all up to that.</summary>
        public static Wide LastBeforeFirst<TSum>(TSum sum, Wide first, Wide limit, int degree, int period)
            where TSum : struct, IPiecewiseSum
        {
            // The step is squared each time, so that a near answer is found soon, and so is a vast limit.
            Wide done = first - 1, step = 16;
            while (Wide.Less(done, limit))
            {
                Wide end = sum.FirstPiece(new WideStretch(done + 1, limit).AtMost(done + step)).Last;
                Wide last = end;
                for (int offset = 1; offset <= period && !Wide.Less(last, done + offset); offset++)
                {
                    last = LastInClass(sum, done + offset, last, degree, period);
                }

                if (Wide.Less(last, end))
                {
                    return last;
                }

                step = Wide.Less(end, done + step) ? step : step * step;
                done = end;
            }

            return limit;
        }

        // The same, but looking only at x, x + period and so on, up to last. They are all in one piece.
        private static Wide LastInClass<TSum>(TSum sum, Wide x, Wide last, int degree, int period)
            where TSum : struct, IPiecewiseSum
        {
            for (; !Wide.Less(last, x); x += period)
            {
                if (sum.Excess(x) > 0)
                {
                    return x - 1;
                }

                // The differences at x need the sums after it, which must be in the piece too.
                Wide mostSteps = Wide.Over(last - x, period) - degree;
                if (mostSteps.Approximation > 0)
                {
                    Wide steps = StepsWithSameSigns(sum, x, mostSteps, degree, period);
                    bool crosses = sum.Excess(x + (steps * period)) > 0;
                    x += (crosses ? Budgets.LastStepWithin(sum, x, period, 0, steps) : steps) * period;
                }
            }

            return last;
        }

        private static Wide StepsWithSameSigns<TSum>(TSum sum, Wide x, Wide most, int degree, int period)
            where TSum : struct, IPiecewiseSum
        {
            long signs = SignsAt(sum, x, degree, period);
            Wide same = 0, different = most + 1;
            for (Wide probe = most; Wide.Less(same + 1, different); probe = Wide.Over(same + different, 2))
            {
                if (SignsAt(sum, x + (probe * period), degree, period) == signs)
                {
                    same = probe;
                }
                else
                {
                    different = probe;
                }
            }

            return same;
        }

        // One bit for each order of difference but the last, which is constant.
        private static long SignsAt<TSum>(TSum sum, Wide x, int degree, int period)
            where TSum : struct, IPiecewiseSum
        {
            long signs = 0;
            Six<Six<Dyadic>> diagonal = default(Six<Six<Dyadic>>);
            for (int order = 0; degree > 1 && order < degree; order++)
            {
                Dyadic difference = sum.Multiple(x + ((long)order * period));
                for (int i = 0; i < order; i++)
                {
                    Dyadic earlier = Entry(ref diagonal, i);
                    Entry(ref diagonal, i) = difference;
                    difference = difference.Minus(earlier);
                }

                Entry(ref diagonal, order) = difference;
                signs |= order > 0 && difference.IsPositive() ? 1L << order : 0;
            }

            return signs;
        }

        private static ref Dyadic Entry(ref Six<Six<Dyadic>> table, int i) =>
            ref Six<Dyadic>.At(ref Six<Six<Dyadic>>.At(ref table, i / 6), i % 6);
    }
}
