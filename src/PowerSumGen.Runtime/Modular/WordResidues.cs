namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Sum_n(x) modulo a word, for n of at least 1, without a Bernoulli number. Each prime of the modulus that is too small
    /// for interpolation is a part of its own, and the Chinese remainder theorem joins the parts.
    /// </summary>
    internal readonly struct WordResidues : IResidueSource
    {
        // Up to n = 1000, no base is larger than this, and a thread uses the same scratch arrays again.
        private const int LargestKeptBase = 1000;
        private const int MostTerms = 64;

        [global::System.ThreadStatic]
        private static ResidueScratch<ulong> keptScratch;

        /// <summary>For a caller that has checked n.</summary>
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong Reduce(int n, ulong x, ulong modulus)
        {
            if (modulus < 1)
            {
                throw Arguments.TooSmall("modulus", modulus, 1);
            }

            return ByParts(n, x, modulus, largestBase: 0, out ResidueScratch<ulong> _);
        }

        /// <summary>Whether the modulus has a prime that is too small for interpolation.</summary>
        public static bool HasParts(int n, ulong modulus) => SmallestPrimeFactor(modulus, Interpolation.LargestDivisor(n)) != 0;

        ulong IResidueSource.SumMod(int n, ulong x, ulong modulus) => Reduce(n, x, modulus);

        // It recurses before it sums, so that the innermost call knows how much scratch space all the parts need.
        private static ulong ByParts(int n, ulong x, ulong modulus, int largestBase, out ResidueScratch<ulong> scratch)
        {
            bool hasFewTerms = x <= (ulong)Interpolation.LastPoint(n);
            int prime = SmallestPrimeFactor(modulus, hasFewTerms ? 2 : Interpolation.LargestDivisor(n));
            if (prime == 0)
            {
                int lastPoint = modulus == 1 ? 0 : hasFewTerms ? (int)x : Interpolation.LastPoint(n);
                scratch = ScratchFor(Math.Max(largestBase, lastPoint));
                if (modulus == 1)
                {
                    return 0;
                }

                return modulus <= HalfWordModulus.Largest
                    ? WithoutSmallPrimes(n, x, new HalfWordModulus(modulus), hasFewTerms, scratch)
                    : WithoutSmallPrimes(n, x, new OddModulus(modulus), hasFewTerms, scratch);
            }

            ulong rest = modulus;
            int multiplicity = 0;
            for (; rest % (ulong)prime == 0; multiplicity++)
            {
                rest /= (ulong)prime;
            }

            ulong ofRest = ByParts(n, x, rest, largestBase: prime - 1, out scratch);
            ulong steps = prime == 2
                ? StepsToAgree(new PowerOfTwoModulus(modulus / rest), n, x, prime, multiplicity, rest, ofRest, scratch)
                : StepsToAgree(new OddModulus(modulus / rest), n, x, prime, multiplicity, rest, ofRest, scratch);
            return ofRest + (steps * rest);
        }

        private static ulong WithoutSmallPrimes<TModulus>(
            int n, ulong x, TModulus modulus, bool hasFewTerms, ResidueScratch<ulong> scratch)
            where TModulus : struct, IModulus<ulong> =>
            modulus.Plain(hasFewTerms
                ? PowerSieve.AddUp(modulus, n, (int)x, scratch)
                : Interpolation.Interpolate(modulus, n, modulus.Of(x), scratch));

        // How many times rest must be added to the residue modulo rest, to make it right modulo a power of prime too.
        private static ulong StepsToAgree<TModulus>(
            TModulus part, int n, ulong x, int prime, int multiplicity, ulong rest, ulong ofRest, ResidueScratch<ulong> scratch)
            where TModulus : struct, IModulus<ulong>
        {
            ulong ofPart = new PrimePowerResidues<TModulus, ulong>(part, n, prime, multiplicity, scratch)
                .SumOfBlocks(part.Of(x / (ulong)prime), (int)(x % (ulong)prime));
            return part.Plain(part.Multiply(part.Subtract(ofPart, part.Of(ofRest)), part.Invert(part.Of(rest))));
        }

        // 0 if there is none up to limit, which is at least 2.
        private static int SmallestPrimeFactor(ulong value, int limit)
        {
            if (value % 2 == 0 || (limit > 2 && value % 3 == 0))
            {
                return value % 2 == 0 ? 2 : 3;
            }

            // Every later prime is next to a multiple of 6. Some processors divide 32 bits several times faster than 64.
            uint last = (uint)Math.Min(limit, Math.Sqrt(value) + 1);
            for (uint candidate = 5, step = 2; candidate <= last; candidate += step, step = 6 - step)
            {
                if (value <= uint.MaxValue ? (uint)value % candidate == 0 : value % candidate == 0)
                {
                    return (int)candidate;
                }
            }

            return value > 1 && value <= (ulong)limit ? (int)value : 0;
        }

        private static ResidueScratch<ulong> ScratchFor(int largestBase)
        {
            if (largestBase > LargestKeptBase)
            {
                return new ResidueScratch<ulong>(largestBase, MostTerms);
            }

            if (keptScratch.Powers == null)
            {
                keptScratch = new ResidueScratch<ulong>(LargestKeptBase, MostTerms);
            }

            return keptScratch;
        }
    }
}
