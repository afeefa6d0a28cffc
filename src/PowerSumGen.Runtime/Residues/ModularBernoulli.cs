namespace PowerSumGen.Runtime
{
    using global::System;
    using PrimePowerList = global::System.Collections.Generic.List<PrimePower>;

    /// <summary>
    /// Bernoulli numbers and the coefficients of a sum, modulo a number. Up to a table's last narrow row they are read
    /// from the rows, and for every later n they are computed.
    /// </summary>
    internal static class ModularBernoulli
    {
        private const string TryOneNumber = "BernoulliMod gives any one number whose denominator shares no prime with the modulus.";
        private const string TrySumMod = "SumMod gives the sum itself for any modulus.";

        public static long BernoulliMod<TTable>(int n, long modulus)
            where TTable : struct, IResidueTable
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            CheckForNumber(n, modulus);
            return StoredNumber<TTable>(n, modulus);
        }

        public static long[] BernoulliNumbersMod<TTable>(int n, long modulus)
            where TTable : struct, IResidueTable
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            CheckForArray(n, modulus, TryOneNumber);
            long[] numbers = new long[n + 1];
            for (int k = 0; k <= n; k++)
            {
                numbers[k] = StoredNumber<TTable>(k, modulus);
            }

            return numbers;
        }

        public static long[] SumCoefficientsMod<TTable>(int n, long modulus)
            where TTable : struct, IResidueTable
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            CheckForArray(n, modulus, TrySumMod);
            return NarrowRows<TTable>.CoefficientsModulo(n, modulus);
        }

        public static long ComputeBernoulliMod(int n, long modulus)
        {
            CheckForNumber(Reach.Checked(n, int.MaxValue), modulus);
            return n % 2 == 0 ? BernoulliResidue.EvenNumber(n, (ulong)modulus) : OddNumber(n, modulus);
        }

        public static long[] ComputeBernoulliNumbersMod(int n, long modulus)
        {
            CheckForArray(Reach.Checked(n, Reach.OfResidueArrays), modulus, TryOneNumber);
            return BernoulliArrays.AllNumbers(n, modulus);
        }

        public static long[] ComputeSumCoefficientsMod(int n, long modulus)
        {
            CheckForArray(Reach.Checked(n, Reach.OfResidueArrays), modulus, TrySumMod);
            return BernoulliArrays.AllCoefficients(n, modulus);
        }

        /// <summary>The smallest prime of the modulus that is at most n + 1, or 0 if there is none.</summary>
        public static int SmallPrimeOf(int n, ulong modulus)
        {
            PrimePowerList parts = new PrimePowerList();
            ModulusSplit.OfWord(modulus, limit: n + 1, parts);
            return parts.Count == 0 ? 0 : parts[0].Prime;
        }

        /// <summary>The smallest prime of the modulus that divides the denominator of B_n, or 0 if there is none.</summary>
        public static int SharedPrimeOf(int n, ulong modulus)
        {
            if (n == 0 || (n > 1 && n % 2 != 0))
            {
                return 0;
            }

            // By von Staudt and Clausen, those are the primes p for which p - 1 divides n. Each p - 1 has a partner in that.
            int smallest = 0;
            for (int divisor = 1; divisor <= n / divisor; divisor++)
            {
                if (n % divisor == 0 && IsPrimeOf(modulus, divisor + 1))
                {
                    return divisor + 1;
                }

                smallest = n % divisor == 0 && IsPrimeOf(modulus, (n / divisor) + 1) ? (n / divisor) + 1 : smallest;
            }

            return smallest;
        }

        private static bool IsPrimeOf(ulong modulus, int candidate) => modulus % (ulong)candidate == 0 && Primes.IsPrime(candidate);

        private static long StoredNumber<TTable>(int n, long modulus)
            where TTable : struct, IResidueTable =>
            n % 2 == 0 ? NarrowRows<TTable>.EvenNumberModulo(n, modulus) : OddNumber(n, modulus);

        private static long OddNumber(int n, long modulus) => n == 1 ? modulus / 2 : 0;

        private static void CheckForNumber(int n, long modulus)
        {
            Arguments.CheckModulus(modulus);
            int prime = SharedPrimeOf(n, (ulong)modulus);
            if (prime != 0)
            {
                throw new ArgumentException(
                    $"modulus has the prime {prime}, which divides the denominator of B_{n}, so that fraction has no residue.",
                    "modulus");
            }
        }

        private static void CheckForArray(int n, long modulus, string wayOut)
        {
            Arguments.CheckModulus(modulus);
            int prime = SmallPrimeOf(n, (ulong)modulus);
            if (prime != 0)
            {
                throw new ArgumentException(
                    $"modulus must have no prime up to n + 1, but it has {prime}, "
                    + $"which divides the denominator of B_{prime - 1}. {wayOut}",
                    "modulus");
            }
        }
    }
}
