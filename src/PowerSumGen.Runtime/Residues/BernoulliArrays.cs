namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using PrimePowerList = global::System.Collections.Generic.List<PrimePower>;

    /// <summary>All the Bernoulli numbers up to B_n, or all the coefficients of Sum_n(x), modulo a number.</summary>
    internal static class BernoulliArrays
    {
        /// <summary>The smallest prime of the modulus that is at most n + 1, or 0 if there is none.</summary>
        public static int SmallPrimeOf(int n, ulong modulus)
        {
            PrimePowerList parts = new PrimePowerList();
            ModulusSplit.DivideOut(default(WordWidth), modulus, limit: n + 1, parts);
            return parts.Count == 0 ? 0 : parts[0].Prime;
        }

        /// <summary>For an n that the caller has checked.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static long[] AllNumbers(int n, long size)
        {
            CheckModulus(n, size, "BernoulliMod gives any one number whose denominator shares no prime with the modulus.");
            long[] numbers = new long[n + 1];
            numbers[0] = 1 % size;
            if (n == 0 || size == 1)
            {
                return numbers;
            }

            OddModulus modulus = new OddModulus((ulong)size);
            ulong[] quotients = OverFactorials(n, (ulong)size);
            ulong factorial = 1;
            numbers[1] = size / 2;
            for (int k = 2; k <= n; k += 2)
            {
                // The factorial is a plain number, so its product with a residue is one too.
                factorial = modulus.Multiply(factorial, modulus.Of((ulong)k * (ulong)(k - 1)));
                numbers[k] = (long)modulus.Multiply(factorial, quotients[k / 2]);
            }

            return numbers;
        }

        /// <summary>The coefficient of x^(n+1-k) is n! / (n + 1 - k)! times B_k / k!, with the sign flipped at k = 1.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static long[] AllCoefficients(int n, long size)
        {
            CheckModulus(n, size, "SumMod gives the sum itself for any modulus.");
            long[] coefficients = new long[n + 2];
            if (n == 0 || size == 1)
            {
                coefficients[1] = 1 % size;
                return coefficients;
            }

            OddModulus modulus = new OddModulus((ulong)size);
            ulong[] quotients = OverFactorials(n, (ulong)size);
            ulong falling = Euclid.Invert(default(WordWidth), (ulong)n + 1, (ulong)size);
            coefficients[n + 1] = (long)falling;
            coefficients[n] = (size / 2) + 1;
            for (int k = 2; k <= n; k += 2)
            {
                falling = modulus.Multiply(falling, modulus.Of((ulong)(n + 3 - k) * (ulong)(n + 2 - k)));
                coefficients[n + 1 - k] = (long)modulus.Multiply(falling, quotients[k / 2]);
            }

            return coefficients;
        }

        private static void CheckModulus(int n, long modulus, string wayOut)
        {
            if (modulus < 1)
            {
                throw Arguments.TooSmall("modulus", modulus, 1);
            }

            int prime = SmallPrimeOf(n, (ulong)modulus);
            if (prime != 0)
            {
                throw new ArgumentException(
                    $"modulus must have no prime up to n + 1, but it has {prime}, which divides the denominator of B_{prime - 1}. {wayOut}",
                    "modulus");
            }
        }

        // Entry j is B_2j / (2j)!. In x^2, their series is cosh(x/2) over sinh(x/2) / (x/2), whose terms are 1 / (4^j (2j)!)
        // and 1 / (4^j (2j + 1)!). Both are scaled here so that the last term of the divisor is 1, which leaves no fraction.
        [@MethodImpl(Compiling.HotLoop)]
        private static ulong[] OverFactorials(int n, ulong size)
        {
            OddModulus modulus = new OddModulus(size);
            ulong[] dividend = new ulong[(n / 2) + 1], divisor = new ulong[(n / 2) + 1];
            ulong term = modulus.Of(1);
            for (int j = n / 2; j >= 0; j--)
            {
                ulong odd = (2 * (ulong)j) + 1;
                divisor[j] = term;
                dividend[j] = modulus.Multiply(term, modulus.Of(odd));
                term = modulus.Multiply(term, modulus.Of(4 * odd * (odd - 1)));
            }

            return SeriesQuotient.DivideSeries(size, dividend, divisor);
        }
    }
}
