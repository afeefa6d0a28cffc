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

        public static BigInteger BernoulliNumerator(int n) => KeptNumerators.Of(Checked(n));

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static double BernoulliNumber(int n)
        {
            if (Checked(n) <= LastFiniteNumber)
            {
                return Fractions.ToDouble(KeptNumerators.Of(n), DenominatorFormulas.BernoulliDenominator(n));
            }

            return n % 2 != 0 ? 0 : n % 4 == 0 ? double.NegativeInfinity : double.PositiveInfinity;
        }

        public static BigInteger[] Coefficients(int n) => SumFormula(Checked(n)).AllCoefficients();

        public static BigInteger[] BernoulliPolynomialCoefficients(int n) => PolynomialFormula(Checked(n)).AllCoefficients();

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static double BernoulliPolynomial(int n, double x) =>
            RoundedEvaluation.IsSettled(Checked(n), x, out double settled)
                ? settled
                : RoundedEvaluation.Evaluate(KeptRows.OfBernoulli(n), x);

        public static BernoulliFormula SumFormula(int n) => BernoulliFormula.Sum(FilledUpTo(n), n);

        public static BernoulliFormula PolynomialFormula(int n) => BernoulliFormula.Bernoulli(FilledUpTo(n), n);

        BigInteger IBernoulliSource.Numerator(int n) => KeptNumerators.Of(n);

        BigInteger IBernoulliSource.Denominator(int n) => DenominatorFormulas.BernoulliDenominator(n);

        BigInteger IBernoulliSource.Quotient(int n) => DenominatorFormulas.Quotient(n);

        BigInteger IBernoulliSource.PolynomialDenominator(int n) => DenominatorFormulas.BernoulliPolynomialDenominator(n);

        // A formula asks for them one by one, which would start a descent again and again.
        private static ComputedBernoulli FilledUpTo(int n)
        {
            KeptNumerators.FillUpTo(n);
            return default(ComputedBernoulli);
        }

        private static int Checked(int n) => Reach.Checked(n, Reach.OfPolynomials);
    }
}
