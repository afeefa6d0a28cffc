namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums on double, correctly rounded, for whatever a table's own kernels leave over.</summary>
    internal static class DoubleSums<TTable>
        where TTable : struct, ISumTable
    {
        /// <summary>A sum that fits a long is quicker in integers, and those are the sums that often end in an exact tie.</summary>
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static double Sum(int n, double x) =>
            WholeDoubles.IsWhole(x, WholeDoubles.Largest, out long whole) && Int64Sums<TTable>.TrySum(n, whole, out long sum)
                ? sum
                : RoundedEvaluation.Evaluate(Rows<TTable>.Sum(n), x);

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static double SumPastMaxN(int n, double x)
        {
            if (RoundedEvaluation.IsSettled(Reach.Checked(n, Reach.OfPolynomials) + 1, x, out double settled)
                || InfiniteValues.TryOfSum(n, x, out settled))
            {
                return settled;
            }

            double largestBase = x < 0 ? -x - 1 : x;
            if (x == Math.Floor(x) && largestBase <= n && !PowerTerms.PrefersRow(n, new BigInteger(x)))
            {
                return Fractions.ToDouble(PowerTerms.AddUpTo(n, new BigInteger(x)), BigInteger.One);
            }

            return TruncatedHorner.EvaluateRow(ComputedBernoulli.SumRow(n), x);
        }
    }
}
