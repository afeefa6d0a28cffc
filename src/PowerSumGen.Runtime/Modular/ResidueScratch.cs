namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>The arrays that SumMod works in. Each part of a modulus uses them in turn.</summary>
    internal sealed class ResidueScratch
    {
        /// <summary>Cell k is a power of k.</summary>
        public ulong[] Powers;

        /// <summary>Entry k/2 is a prime factor of an odd k, or 0 where k is prime.</summary>
        public ushort[] Factors;

        /// <summary>One for each x, as IPartMethod describes.</summary>
        public ulong[] Blocks, Numerators;
        public int[] Offsets;

        /// <summary>For BlockExpansion, with a cell for each term of its binomial expansion.</summary>
        public ulong[] Binomials, BlockPolynomial;

        /// <summary>Where single residues are lined up to fill lanes.</summary>
        public ulong[] Staging;

        /// <summary>The primes whose powers are being worked out together.</summary>
        public readonly int[] Bases = new int[Cells.Spare];

        private int mostBases, mostPoints;
        private long mostPowerWords, mostTermWords;
        private int mostWords;

        /// <summary>Notes what one part needs. Nothing is allocated yet, so that no array is made twice.</summary>
        public void Expect(int lastBase, int terms, int words)
        {
            mostBases = Math.Max(mostBases, lastBase + Cells.Spare);
            mostPowerWords = Math.Max(mostPowerWords, (lastBase + (long)Cells.MostLanes) * words);
            mostTermWords = Math.Max(mostTermWords, (long)terms * words);
            mostWords = Math.Max(mostWords, words);
        }

        /// <summary>Makes room for all the parts that are expected, at this many x.</summary>
        public void Reserve(int points)
        {
            mostPoints = Math.Max(mostPoints, points + Cells.Spare);
            Grow(ref Powers, mostPowerWords);
            Grow(ref Factors, mostBases / 2);
            Grow(ref Blocks, (long)mostPoints * mostWords);
            Grow(ref Numerators, (long)mostPoints * mostWords);
            Grow(ref Offsets, mostPoints);
            Grow(ref Binomials, mostTermWords);
            Grow(ref BlockPolynomial, mostTermWords);
            Grow(ref Staging, Cells.Spare * (long)mostWords);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Grow<T>(ref T[] array, long length)
        {
            if (array == null || array.Length < length)
            {
                array = new T[length];
            }
        }
    }
}
