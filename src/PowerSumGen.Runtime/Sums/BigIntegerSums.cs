namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums on BigInteger. Past maxN, each adds up its terms or evaluates a row, whichever is cheaper.</summary>
    internal static class BigIntegerSums
    {
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static BigInteger Sum<TTable>(int n, BigInteger x)
            where TTable : struct, ISumTable
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            if (!BigIntegers.FitsInt64(x))
            {
                return n == 0 ? x : RowSums.At(Rows<TTable>.Sum(n), x);
            }

            long word = (long)x;
            return Int64Sums<TTable>.TrySum(n, word, out long sum) ? sum : SumAtWord<TTable>(n, word);
        }

        public static BigInteger SumRange<TTable>(int n, BigInteger first, BigInteger last)
            where TTable : struct, ISumTable
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return last < first ? BigInteger.Zero : Sum<TTable>(n, last) - Sum<TTable>(n, first - 1);
        }

        public static BigInteger InverseSum<TTable>(int n, BigInteger total)
            where TTable : struct, ISumTable
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            BigInteger root = Inverses.AnswerOrNext(n, total);
            return Sum<TTable>(n, root) <= total ? root : root - 1;
        }

        public static BigInteger SumPastMaxN(int n, BigInteger x)
        {
            if (Reach.Checked(n, Reach.OfSingleNumbers) == 0)
            {
                return x;
            }

            return PowerTerms.PrefersRow(n, x) ? EvaluateKept(ComputedBernoulli.SumRow(n), x) : PowerTerms.AddUpTo(n, x);
        }

        public static BigInteger SumRangePastMaxN(int n, BigInteger first, BigInteger last)
        {
            PowerTerms.CancelOpposites(Reach.Checked(n, Reach.OfSingleNumbers), ref first, ref last);
            if (last < first)
            {
                return BigInteger.Zero;
            }

            if (n > Reach.OfPolynomials)
            {
                return PowerTerms.AddPowers(n, first, last);
            }

            // Around 0, the sum at each end has fewer terms than the range.
            BigInteger count = last - first + 1;
            if (count > n || (first.Sign <= 0 && last.Sign >= 0))
            {
                return SumPastMaxN(n, last) - SumPastMaxN(n, first - 1);
            }

            SumLimit.CheckLength(n, BigInteger.Max(-first, last));
            double byTerms = Costs.OfTerms(n, (double)count, first.Sign > 0 ? last : first);
            if (!ComputedBernoulli.RowRepays(n, byTerms - Costs.OfEvaluation(n, first) - Costs.OfEvaluation(n, last)))
            {
                return PowerTerms.AddPowers(n, first, last);
            }

            Polynomial row = ComputedBernoulli.SumRow(n);
            return EvaluateKept(row, last) - EvaluateKept(row, first - 1);
        }

        public static BigInteger InverseSumPastMaxN(int n, BigInteger total)
        {
            BigInteger root = Inverses.AnswerOrNext(Reach.Checked(n, Reach.OfPolynomials), total);
            return SumPastMaxN(n, root) <= total ? root : root - 1;
        }

        // Where x is one word and its square is two, WordHorner's two short products beat one long one.
        private static BigInteger EvaluateKept(in Polynomial row, BigInteger x)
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

        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static BigInteger SumAtWord<TTable>(int n, long x)
            where TTable : struct, ISumTable
        {
            // Sum_n(-x - 1) = (-1)^(n+1) Sum_n(x).
            ulong reflected = (ulong)(x < 0 ? ~x : x);
            bool negative = x < 0 && n % 2 == 0;
            Workspace workspace = Workspace.Open();
            if (n < Wrapping.FirstLookedUp64 && reflected <= WideCubic.LargestX)
            {
                Span<ulong> limbs = workspace.Take(WideCubic.Capacity);
                if (WideCubic.TrySum<TTable>(limbs, n, reflected))
                {
                    return BigIntegers.FromLimbs(new WideInteger(limbs, limbs.Length, negative).Magnitude, negative);
                }
            }

            return reflected > (ulong)n
                ? SumAboveDegree<TTable>(n, reflected, negative, ref workspace)
                : RowSums.At(Rows<TTable>.Sum(n), x);
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static BigInteger SumAboveDegree<TTable>(int n, ulong x, bool negative, ref Workspace workspace)
            where TTable : struct, ISumTable
        {
            Polynomial row = Rows<TTable>.Sum(n);
            return BigIntegers.FromLimbs(WordHorner.Sum(workspace.Take(row.Capacity(1)), x, row), negative);
        }
    }
}
