namespace PowerSumGen.Runtime
{
    using Int32List = global::System.Collections.Generic.List<int>;

    /// <summary>The digit-sum formula of Kellner and Sondow, "Power-Sum Denominators".</summary>
    internal static class DigitSums
    {
        /// <summary>s_radix(value), the sum of the digits of value in that base.</summary>
        public static long DigitSum(long value, int radix)
        {
            if (value < 0)
            {
                throw Arguments.TooSmall("value", value, 0);
            }

            if (radix < 2)
            {
                throw Arguments.TooSmall("radix", radix, 2);
            }

            long sum = 0;
            for (long rest = value; rest != 0; rest /= radix)
            {
                sum += rest % radix;
            }

            return sum;
        }

        /// <summary>Theorem 1: floor(M_n), which no prime of q_n exceeds.</summary>
        public static int PrimeBound(int n) => (int)((n + 2L) / (n % 2 == 0 ? 2 : 3));

        /// <summary>Theorem 2: the primes p up to M_n for which s_p(n + 1) is at least p, ascending.</summary>
        public static int[] QuotientPrimes(int n)
        {
            Int32List primes = new Int32List();
            int bound = PrimeBound(n);
            for (long p = 2; p <= bound; p = NextCandidate(n + 1L, p))
            {
                if (DigitSum(n + 1L, (int)p) >= p && Primes.IsPrime((int)p))
                {
                    primes.Add((int)p);
                }
            }

            return primes.ToArray();
        }

        // Above its square root, value has two digits, and of all the bases that give it the leading digit a,
        // only the smallest can reach its own digit sum. That leaves about 2 sqrt(value) candidates.
        private static long NextCandidate(long value, long p)
        {
            long leadingDigit = value / p;
            return leadingDigit >= p ? p + 1 : (value / leadingDigit) + 1;
        }
    }
}
