namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using PrimePowerList = global::System.Collections.Generic.List<PrimePower>;

    /// <summary>Which calls of SumMod are answered. These are rules that a user can check, and the reference states them.</summary>
    internal static class WorkLimit
    {
        /// <summary>The most powers that one part of a modulus may need.</summary>
        public const int MostBases = 10000000;

        /// <summary>The largest n that needs no more than that, whatever x and the modulus are.</summary>
        public const int LastOfAny = 2 * MostBases;

        // The words of all the powers, which then take 1.2 GB.
        private const long MostWords = 150000000;

        // Products of two words, which then take some minutes.
        private const long MostSteps = 100000000000;

        /// <summary>Whether a part of this many words may take this many powers, and this many terms of its blocks.</summary>
        public static bool Allows(int n, ulong bases, int terms, int words) =>
            bases <= MostBases
            && (double)(long)bases * words <= MostWords
            && (((double)(long)bases * Math.Min(words, n)) + ((double)terms * (terms + (long)bases))) * words <= MostSteps;

        /// <summary>Such a call is answered whatever its modulus is.</summary>
        public static bool HasShortExactSum(int n, BigInteger x) => n <= Reach.OfPolynomials && SumLimit.IsShort(n, x);

        /// <summary>The primes up to here are too small for interpolation. Past LastOfAny, they are all that can be taken.</summary>
        public static int LargestSmallPrime(int n) => n <= LastOfAny ? Interpolation.LargestDivisor(n) : MostBases;

        /// <summary>Takes the small primes out of a word. False if what is left cannot be interpolated.</summary>
        public static bool TrySplit(int n, ulong modulus, out ulong rest)
        {
            rest = ModulusSplit.OfWord(modulus, LargestSmallPrime(n), new PrimePowerList());
            return n <= LastOfAny || rest == 1;
        }

        public static ArgumentOutOfRangeException TooManyPowers(int n) => new ArgumentOutOfRangeException(
            "n",
            n,
            $"n must be at most {LastOfAny}, unless x is from -{MostBases} to {MostBases}, "
            + $"or the modulus has no prime above {MostBases}. "
            + $"A prime counts as too large if it is above {ModulusSplit.MostTrialWork} / w, for a modulus of w words.");

        public static ArgumentOutOfRangeException TooLong(int n, string parameter = "modulus") => new ArgumentOutOfRangeException(
            parameter,
            $"modulus is too long for n = {n} and this x. If a part of it has w words, and needs b powers and t terms, then "
            + $"b * w must be at most {MostWords}, and (b * min(w, n) + t * (t + b)) * w at most {MostSteps}. "
            + "For the power p^e of a prime up to n, b is p / 2 and t is min(e, n + 1). For the rest, b is n / 2 and t is 0. "
            + "Any part may take b = |x| and t = 0 instead.");
    }
}
