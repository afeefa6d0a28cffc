namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>The denominators, read from a table.</summary>
    internal static class Denominators<TTable>
        where TTable : struct, IDenominatorTable
    {
        public static BigInteger Denominator(int n) => Theorems.Denominator(n, Quotient(n));

        public static BigInteger Quotient(int n) => default(TTable).Quotients[Checked(n)];

        public static BigInteger BernoulliDenominator(int n) => default(TTable).BernoulliDenominators[Checked(n)];

        public static BigInteger BernoulliPolynomialDenominator(int n) =>
            n == 0 ? BigInteger.One : Theorems.PolynomialDenominator(BernoulliDenominator(n), Quotient(n - 1));

        public static int[] QuotientPrimes(int n) => DigitSums.QuotientPrimes(Checked(n));

        public static int PrimeBound(int n) => DigitSums.PrimeBound(Checked(n));

        private static int Checked(int n)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return n;
        }
    }
}
