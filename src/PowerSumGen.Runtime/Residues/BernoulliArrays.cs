namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

    /// <summary>All the Bernoulli numbers up to B_n, or all the coefficients of Sum_n(x), modulo a number.</summary>
    internal static class BernoulliArrays
    {
        /// <summary>For an n of at least 1, and a modulus with no prime up to n + 1.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static long[] AllNumbers(int n, long modulus)
        {
            long[] numbers = new long[n + 1];
            numbers[0] = 1 % modulus;
            if (modulus == 1)
            {
                return numbers;
            }

            OddModulus arithmetic = new OddModulus((ulong)modulus);
            ulong[] quotients = OverFactorials(n, (ulong)modulus);
            ulong factorial = 1;
            numbers[1] = modulus / 2;
            for (int k = 2; k <= n; k += 2)
            {
                // The factorial is a plain number, so its product with a residue is one too.
                factorial = arithmetic.Multiply(factorial, arithmetic.Of((ulong)k * (ulong)(k - 1)));
                numbers[k] = (long)arithmetic.Multiply(factorial, quotients[k / 2]);
            }

            return numbers;
        }

        /// <summary>The coefficient of x^(n+1-k) is n! / (n + 1 - k)! times B_k / k!, with the sign flipped at k = 1.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static long[] AllCoefficients(int n, long modulus)
        {
            long[] coefficients = new long[n + 2];
            if (modulus == 1)
            {
                return coefficients;
            }

            OddModulus arithmetic = new OddModulus((ulong)modulus);
            ulong[] quotients = OverFactorials(n, (ulong)modulus);
            ulong falling = Euclid.Invert(default(WordWidth), (ulong)n + 1, (ulong)modulus);
            coefficients[n + 1] = (long)falling;
            coefficients[n] = (modulus / 2) + 1;
            for (int k = 2; k <= n; k += 2)
            {
                falling = arithmetic.Multiply(falling, arithmetic.Of((ulong)(n + 3 - k) * (ulong)(n + 2 - k)));
                coefficients[n + 1 - k] = (long)arithmetic.Multiply(falling, quotients[k / 2]);
            }

            return coefficients;
        }

        // Entry j is B_2j / (2j)!. In x^2, their series is cosh(x/2) over sinh(x/2) / (x/2), whose terms are 1 / (4^j (2j)!)
        // and 1 / (4^j (2j + 1)!). Both are scaled here so that the last term of the divisor is 1, which leaves no fraction.
        [@MethodImpl(Compiling.HotLoop)]
        private static ulong[] OverFactorials(int n, ulong modulus)
        {
            OddModulus arithmetic = new OddModulus(modulus);
            ulong[] dividend = new ulong[(n / 2) + 1], divisor = new ulong[(n / 2) + 1];
            ulong term = arithmetic.Of(1);
            for (int j = n / 2; j >= 0; j--)
            {
                ulong odd = (2 * (ulong)j) + 1;
                divisor[j] = term;
                dividend[j] = arithmetic.Multiply(term, arithmetic.Of(odd));
                term = arithmetic.Multiply(term, arithmetic.Of(4 * odd * (odd - 1)));
            }

            return SeriesQuotient.DivideSeries(modulus, dividend, divisor);
        }
    }
}
