namespace PowerSumGen.Runtime
{
    using global::System;
    using PrimePowerList = global::System.Collections.Generic.List<PrimePower>;

    /// <summary>Past LastOfAny, a call is answered if it needs no more powers than a call at that n does.</summary>
    internal static class WorkLimit
    {
        /// <summary>The largest n that SumMod takes for any x and any modulus.</summary>
        public const int LastOfAny = 20000000;

        /// <summary>The most terms that are added up, and the largest prime that is split off.</summary>
        public const int MostBases = LastOfAny / 2;

        /// <summary>Whether adding up the terms costs no more than interpolation.</summary>
        public static bool AreFewTerms(int n, ulong x) => x <= (ulong)Math.Min(Interpolation.LastPoint(n), MostBases);

        /// <summary>
        /// Splits off the primes that are too small for interpolation. False if what is left cannot be interpolated either.
        /// </summary>
        public static bool TrySplit<TWidth, TInteger>(TWidth width, int n, TInteger modulus, PrimePowerList parts, out TInteger rest)
            where TWidth : struct, IWidth<TInteger>
            where TInteger : struct
        {
            bool interpolates = n <= LastOfAny;
            rest = ModulusSplit.DivideOut(width, modulus, interpolates ? Interpolation.LargestDivisor(n) : MostBases, parts);
            return interpolates || width.Saturate(rest) == 1;
        }

        public static bool TrySplit(int n, ulong modulus, out ulong rest) =>
            TrySplit(default(WordWidth), n, modulus, new PrimePowerList(), out rest);

        public static ArgumentOutOfRangeException TooMuchWork(int n) => new ArgumentOutOfRangeException(
            "n",
            n,
            $"n must be at most {LastOfAny}, unless x is from -{MostBases} to {MostBases}, "
            + $"or the modulus has no prime above {MostBases}.");
    }
}
