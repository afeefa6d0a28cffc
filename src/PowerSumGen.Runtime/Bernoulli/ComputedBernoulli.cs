namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Bernoulli numbers and polynomials past a table's maxN.</summary>
    internal readonly struct ComputedBernoulli : IBernoulliSource
    {
        /// <summary>|B_n| grows with n from B_6 on, and B_260 is over 10^309.</summary>
        public const int LastFiniteNumber = 258;

        /// <summary>A number that no polynomial can need is not kept.</summary>
        public static BigInteger BernoulliNumerator(int n) =>
            Reach.Checked(n, Reach.OfSingleNumbers) > Reach.OfPolynomials && n % 2 == 0
                ? EulerProduct.Numerator(n)
                : KeptNumerators.Cache.Numerator(n);

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static double BernoulliNumber(int n)
        {
            if (Checked(n) <= LastFiniteNumber)
            {
                return Fractions.ToDouble(KeptNumerators.Cache.Numerator(n), DenominatorFormulas.BernoulliDenominator(n));
            }

            return n % 2 != 0 ? 0 : n % 4 == 0 ? double.NegativeInfinity : double.PositiveInfinity;
        }

        public static BigInteger[] Coefficients(int n) => CoefficientsOfRow(2 * Checked(n));

        public static BigInteger[] BernoulliPolynomialCoefficients(int n) => CoefficientsOfRow((2 * Checked(n)) + 1);

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static double BernoulliPolynomial(int n, double x)
        {
            if (RoundedEvaluation.IsSettled(Checked(n), x, out double settled)
                || InfiniteValues.TryOfBernoulliPolynomial(n, x, out settled))
            {
                return settled;
            }

            // B_n(1) is B_n(0), apart from n = 1.
            return x == 0 || (x == 1 && n != 1)
                ? BernoulliNumber(n)
                : TruncatedHorner.EvaluateRow(KeptRows.Row<ComputedBernoulli>((2 * n) + 1), x);
        }

        public static Polynomial SumRow(int n) => KeptRows.Row<ComputedBernoulli>(2 * n);

        /// <summary>Whether a call should use the row of Sum_n, if that would save it this much.</summary>
        public static bool RowRepays(int n, double saving)
        {
            if (!(saving > 0))
            {
                return false;
            }

            RowSlot slot = KeptRows.Cache.SlotOf(2 * n);
            return slot.TryRead(out BuiltRow _) || slot.Repays(saving, Costs.OfRow(n) + KeptNumerators.Cache.CostToFillUpTo(n));
        }

        // Asking for them one by one would start a descent again and again.
        void IBernoulliSource.Prepare(int n) => KeptNumerators.Cache.FillUpTo(n);

        BigInteger IBernoulliSource.Numerator(int n) => KeptNumerators.Cache.Numerator(n);

        BigInteger IBernoulliSource.Denominator(int n) => DenominatorFormulas.BernoulliDenominator(n);

        BigInteger IBernoulliSource.Quotient(int n) => DenominatorFormulas.Quotient(n);

        BigInteger IBernoulliSource.PolynomialDenominator(int n) => DenominatorFormulas.BernoulliPolynomialDenominator(n);

        // Reading a row that is kept is far quicker than its formula. One that is not kept is not built for this.
        private static BigInteger[] CoefficientsOfRow(int row) => KeptRows.Cache.SlotOf(row).TryRead(out BuiltRow built)
            ? built.Polynomial.ToCoefficients()
            : BernoulliFormula.OfRow(default(ComputedBernoulli), row).AllCoefficients();

        private static int Checked(int n) => Reach.Checked(n, Reach.OfPolynomials);
    }
}
