namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using Int32List = global::System.Collections.Generic.List<int>;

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
            if (Checked(n) == 0 || n % 2 != 0)
            {
                return n == 1 ? 2 : 1;
            }

            BigInteger product = BigInteger.One;
            foreach (int divisor in DivisorsOf(n))
            {
                if (StrongPrimeTest.Passes((uint)divisor + 1))
                {
                    product *= divisor + 1;
                }
            }

            return product;
        }

        // Each prime of n multiplies the divisors so far, and each further power of it multiplies those that the last one added.
        private static Int32List DivisorsOf(int n)
        {
            Int32List divisors = new Int32List { 1 };
            for (uint rest = (uint)n, prime = 2; rest > 1; prime = (ulong)prime * prime > rest ? rest : (prime + 1) | 1)
            {
                for (int count = divisors.Count; rest % prime == 0; rest /= prime)
                {
                    for (int i = 0; i < count; i++)
                    {
                        divisors.Add(divisors[divisors.Count - count] * (int)prime);
                    }
                }
            }

            return divisors;
        }

        private static int Checked(int n) => Reach.Checked(n, Reach.OfDenominators);
    }
}
