namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>
    /// The denominators for any n, without a Bernoulli number. The generator fills tables from here,
    /// and a table with AnyExponent comes here past its maxN.
    /// </summary>
    internal static class DenominatorFormulas
    {
        public static int PrimeBound(int n) => DigitSums.PrimeBound(Checked(n));

        public static int[] QuotientPrimes(int n) => DigitSums.QuotientPrimes(Checked(n));

        /// <summary>Theorem 2: q_n is the product of its primes, each taken once.</summary>
        public static BigInteger Quotient(int n) => BigIntegers.ProductOfAll(QuotientPrimes(n));

        public static BigInteger Denominator(int n) => Theorems.Denominator(n, Quotient(n));

        public static BigInteger BernoulliPolynomialDenominator(int n) =>
            n == 0 ? BigInteger.One : Theorems.PolynomialDenominator(BernoulliDenominator(n), Quotient(n - 1));

        /// <summary>Von Staudt and Clausen: for even n, the product of the primes p for which p - 1 divides n.</summary>
        public static BigInteger BernoulliDenominator(int n)
        {
            if (Checked(n) % 2 != 0)
            {
                return n == 1 ? 2 : 1;
            }

            BigInteger product = BigInteger.One;
            for (int divisor = 1; divisor <= n / divisor; divisor++)
            {
                if (n % divisor == 0)
                {
                    int cofactor = n / divisor;
                    product *= Primes.IsPrime(divisor + 1) ? divisor + 1 : 1;
                    product *= cofactor != divisor && Primes.IsPrime(cofactor + 1) ? cofactor + 1 : 1;
                }
            }

            return product;
        }

        private static int Checked(int n) => Reach.Checked(n, Reach.OfDenominators);
    }
}
