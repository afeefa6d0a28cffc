namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using PrimePowerList = global::System.Collections.Generic.List<PrimePower>;

    /// <summary>Splits a modulus into the powers of its small primes, and the rest.</summary>
    internal static class ModulusSplit
    {
        /// <summary>Fills parts with the primes up to limit, in ascending order, and returns the rest.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static TInteger DivideOut<TWidth, TInteger>(TWidth width, TInteger modulus, int limit, PrimePowerList parts)
            where TWidth : struct, IWidth<TInteger>
            where TInteger : struct
        {
            parts.Clear();
            TInteger rest = modulus;
            uint last = LastCandidate(width.Saturate(rest), limit);

            // A division of so many words costs more than finding that the candidate is no prime.
            const int MostWordsWithoutTest = 8;
            bool dividesByAll = width.Words(modulus) <= MostWordsWithoutTest;

            // After 2 and 3, every prime is next to a multiple of 6.
            for (uint candidate = 2, gap = 1; candidate <= last; candidate += gap, gap = candidate <= 5 ? 2 : 6 - gap)
            {
                if ((dividesByAll || Primes.IsPrime((int)candidate)) && width.IsMultiple(rest, candidate))
                {
                    int multiplicity = 0;
                    for (; width.IsMultiple(rest, candidate); multiplicity++)
                    {
                        rest = width.Divide(rest, width.Of(candidate), out TInteger _);
                    }

                    parts.Add(new PrimePower((int)candidate, multiplicity));
                    last = LastCandidate(width.Saturate(rest), limit);
                }
            }

            // What has no prime up to its square root is a prime itself.
            ulong lastPrime = width.Saturate(rest);
            if (lastPrime == 1 || lastPrime > (ulong)limit)
            {
                return rest;
            }

            parts.Add(new PrimePower((int)lastPrime, 1));
            return width.Of(1);
        }

        public static ulong OfWord(ulong modulus, int limit, PrimePowerList parts) => DivideOut(default(WordWidth), modulus, limit, parts);

        private static uint LastCandidate(ulong rest, int limit) => (uint)Math.Min(limit, Math.Sqrt(rest));
    }
}
