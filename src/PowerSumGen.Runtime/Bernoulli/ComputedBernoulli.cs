namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Bernoulli numbers and polynomials past a table's maxN.</summary>
    internal readonly struct ComputedBernoulli : IBernoulliSource
    {
        // |B_n| grows with n from B_6 on, and B_260 is over 10^309.
        private const int LastFiniteNumber = 258;

        public static BigInteger BernoulliNumerator(int n) => KeptNumerators.Cache.Numerator(Checked(n));

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static double BernoulliNumber(int n)
        {
            if (Checked(n) <= LastFiniteNumber)
            {
                return Fractions.ToDouble(KeptNumerators.Cache.Numerator(n), DenominatorFormulas.BernoulliDenominator(n));
            }

            return n % 2 != 0 ? 0 : n % 4 == 0 ? double.NegativeInfinity : double.PositiveInfinity;
        }

        public static BigInteger[] Coefficients(int n) => KeptRows.CoefficientsOfRow(2 * Checked(n));

        public static BigInteger[] BernoulliPolynomialCoefficients(int n) => KeptRows.CoefficientsOfRow((2 * Checked(n)) + 1);

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static double BernoulliPolynomial(int n, double x)
        {
            if (RoundedEvaluation.IsSettled(Checked(n), x, out double settled)
                || InfiniteValues.TryOfBernoulliPolynomial(n, x, out settled))
            {
                return settled;
            }

            // B_n(1) is B_n(0), apart from n = 1.
            return x == 0 || (x == 1 && n != 1) ? BernoulliNumber(n) : TruncatedHorner.EvaluateRow(KeptRows.OfBernoulli(n), x);
        }

        BigInteger IBernoulliSource.Numerator(int n) => KeptNumerators.Cache.Numerator(n);

        BigInteger IBernoulliSource.Denominator(int n) => DenominatorFormulas.BernoulliDenominator(n);

        BigInteger IBernoulliSource.Quotient(int n) => DenominatorFormulas.Quotient(n);

        BigInteger IBernoulliSource.PolynomialDenominator(int n) => DenominatorFormulas.BernoulliPolynomialDenominator(n);

        private static int Checked(int n) => Reach.Checked(n, Reach.OfPolynomials);
    }
}
