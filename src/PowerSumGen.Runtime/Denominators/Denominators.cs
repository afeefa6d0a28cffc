namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>The denominators, read from a table.</summary>
    internal static class Denominators<TTable>
        where TTable : struct, IDenominatorTable
    {
        /// <summary>Theorem 1: d_n = (n + 1) q_n.</summary>
        public static BigInteger Denominator(int n) => Quotient(n) * (n + 1);

        public static BigInteger Quotient(int n) => default(TTable).Quotients[Checked(n)];

        public static BigInteger BernoulliDenominator(int n) => default(TTable).BernoulliDenominators[Checked(n)];

        /// <summary>Theorem 4: the lcm of q_(n-1) and the denominator of B_n.</summary>
        public static BigInteger BernoulliPolynomialDenominator(int n) =>
            n == 0 ? BigInteger.One : BigIntegers.Lcm(BernoulliDenominator(n), Quotient(n - 1));

        public static int[] QuotientPrimes(int n) => DigitSums.QuotientPrimes(Checked(n));

        public static int PrimeBound(int n) => DigitSums.PrimeBound(Checked(n));

        private static int Checked(int n)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return n;
        }
    }
}
