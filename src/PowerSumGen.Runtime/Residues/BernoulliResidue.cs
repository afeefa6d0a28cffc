namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>Computes one Bernoulli number modulo a number that shares no prime with its denominator.</summary>
    internal static class BernoulliResidue
    {
        /// <summary>For an even n of at least 2.</summary>
        public static long EvenNumber(int n, ulong modulus)
        {
            if (!WorkLimit.TrySplit(n, modulus, out ulong rest))
            {
                throw new ArgumentOutOfRangeException(
                    "n", n, $"n must be at most {WorkLimit.LastOfAny}, unless the modulus has no prime above {WorkLimit.MostBases}.");
            }

            // For the small primes, B_n is Sum_n(m - 1) / m modulo m.
            ulong small = modulus / rest;
            ulong ofSmall = small == 1
                ? 0
                : (ulong)(ModularSums.ComputeSumMod<WithoutRows>(n, small - 1, (BigInteger)small * small) / small);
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
    }
}
