namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Sums on BigInteger and double past a table's maxN. Each either adds up its terms or evaluates the row of its n,
    /// whichever Costs expects to be cheaper.
    /// </summary>
    internal static class ComputedSums
    {
        public static BigInteger Sum(int n, BigInteger x)
        {
            if (Reach.Checked(n, Reach.OfPolynomials) == 0)
            {
                return x;
            }

            return UsesRow(n, x) ? Evaluate(KeptRows.OfSum(n), x) : AddUpTo(n, x);
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static double Sum(int n, double x)
        {
            if (RoundedEvaluation.IsSettled(Reach.Checked(n, Reach.OfPolynomials) + 1, x, out double settled)
                || InfiniteValues.TryOfSum(n, x, out settled))
            {
                return settled;
            }

            double largestBase = x < 0 ? -x - 1 : x;
            if (x == Math.Floor(x) && largestBase <= n && !UsesRow(n, new BigInteger(x)))
            {
                return Fractions.ToDouble(AddUpTo(n, new BigInteger(x)), BigInteger.One);
            }

            return TruncatedHorner.EvaluateRow(KeptRows.OfSum(n), x);
        }

        public static BigInteger SumRange(int n, BigInteger first, BigInteger last)
        {
            CancelOpposites(Reach.Checked(n, Reach.OfPolynomials), ref first, ref last);
            if (last < first)
            {
                return BigInteger.Zero;
            }

            // Around 0, the sum at each end has fewer terms than the range.
            BigInteger count = last - first + 1;
            if (count <= n && (first.Sign > 0 || last.Sign < 0))
            {
                double byTerms = Costs.OfTerms(n, (double)count, first.Sign > 0 ? last : first);
                if (!RowSaves(n, byTerms - Costs.OfEvaluation(n, first) - Costs.OfEvaluation(n, last)))
                {
                    return AddPowers(n, first, last);
                }

                Polynomial row = KeptRows.OfSum(n);
                return Evaluate(row, last) - Evaluate(row, first - 1);
            }

            return Sum(n, last) - Sum(n, first - 1);
        }

        public static BigInteger InverseSum(int n, BigInteger total)
        {
            BigInteger root = Inverses.AnswerOrNext(Reach.Checked(n, Reach.OfPolynomials), total);
            return Sum(n, root) <= total ? root : root - 1;
        }

        /// <summary>Odd powers of opposite numbers cancel. What is left of the range has terms of one sign.</summary>
        public static void CancelOpposites(int n, ref BigInteger first, ref BigInteger last)
        {
            if (n % 2 != 0 && first.Sign < 0 && last.Sign > 0)
            {
                (first, last) = last >= -first ? (-first + 1, last) : (first, -last - 1);
            }
        }

        // More than n terms cost about as much as building the row, so they need no estimate.
        private static bool UsesRow(int n, BigInteger x)
        {
            BigInteger count = x.Sign < 0 ? -x - 1 : x;
            return count > n || (count > 2 && RowSaves(n, Costs.OfTerms(n, (double)count, count) - Costs.OfEvaluation(n, x)));
        }

        // Where x is one word and its square is two, WordHorner's two short products beat one long one.
        private static BigInteger Evaluate(in Polynomial row, BigInteger x)
        {
            BigInteger reflected = x.Sign < 0 ? -x - 1 : x;
            if (reflected <= int.MaxValue || reflected > long.MaxValue)
            {
                return RowSums.At(row, x);
            }

            Workspace workspace = Workspace.Open();
            Span<ulong> limbs = WordHorner.Sum(workspace.Take(row.Capacity(1)), (ulong)reflected, row);
            return BigIntegers.FromLimbs(limbs, negative: x.Sign < 0 && row.Degree % 2 != 0);
        }

        private static bool RowSaves(int n, double saving) => saving > 0 && KeptRows.IsWorthUsing(n, saving);

        private static BigInteger AddUpTo(int n, BigInteger x) => x.Sign < 0 ? -AddPowers(n, x + 1, 0) : AddPowers(n, 1, x);

        private static BigInteger AddPowers(int n, BigInteger first, BigInteger last)
        {
            BigInteger sum = BigInteger.Zero;
            for (BigInteger k = first; k <= last; k++)
            {
                sum += BigInteger.Pow(k, n);
            }

            return sum;
        }
    }
}
