namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using PrimePowerList = global::System.Collections.Generic.List<PrimePower>;

    /// <summary>One Bernoulli number modulo a number that shares no prime with its denominator.</summary>
    internal static class BernoulliResidue
    {
        /// <summary>Whether B_n is 0 or 1, which every modulus takes.</summary>
        public static bool IsWholeNumber(int n) => n == 0 || (n > 1 && n % 2 != 0);

        /// <summary>The first prime among the parts that divides the denominator of a B_n that is not whole, or else 0.</summary>
        public static int SharedPrimeOf(int n, PrimePowerList parts)
        {
            foreach (PrimePower part in parts)
            {
                if (n % (part.Prime - 1) == 0)
                {
                    return part.Prime;
                }
            }

            return 0;
        }

        /// <summary>For an n that is not negative.</summary>
        public static long OneNumber(int n, long modulus)
        {
            if (modulus < 1)
            {
                throw Arguments.TooSmall("modulus", modulus, 1);
            }

            if (IsWholeNumber(n))
            {
                return n == 0 ? 1 % modulus : 0;
            }

            ulong rest = CheckedRest(n, (ulong)modulus);
            if (n == 1)
            {
                return modulus / 2;
            }

            // For the small primes, B_n is Sum_n(m - 1) / m modulo m.
            ulong small = (ulong)modulus / rest;
            ulong ofSmall = small == 1 ? 0 : (ulong)(WideResidues.Reduce(n, small - 1, (BigInteger)small * small) / small);
            if (rest == 1)
            {
                return (long)ofSmall;
            }

            SlopeAtZero slope = new SlopeAtZero(n);
            PartJoin<WordWidth, ulong> join = new PartJoin<WordWidth, ulong>(capacity: 1);
            join.Scratch.Expect(slope.LastBase, terms: 0, words: 1);
            join.Sums[0] = ofSmall;
            join.Start(points: 1, known: small);
            join.Add(rest, slope);
            return (long)join.Sums[0];
        }

        // The modulus without its small primes.
        private static ulong CheckedRest(int n, ulong modulus)
        {
            PrimePowerList parts = new PrimePowerList();
            bool isWithinReach = WorkLimit.TrySplit(default(WordWidth), n, modulus, parts, out ulong rest);
            int prime = SharedPrimeOf(n, parts);
            if (prime != 0)
            {
                throw new ArgumentException(
                    $"modulus has the prime {prime}, which divides the denominator of B_{n}, so that fraction has no residue.",
                    "modulus");
            }

            return isWithinReach
                ? rest
                : throw new ArgumentOutOfRangeException(
                    "n", n, $"n must be at most {WorkLimit.LastOfAny}, unless the modulus has no prime above {WorkLimit.MostBases}.");
        }
    }
}
