namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>The arrays that SumMod works in. Each part of a modulus uses them in turn.</summary>
    internal sealed class ResidueScratch
    {
        /// <summary>Cell k is a power of k.</summary>
        public ulong[] Powers = Array.Empty<ulong>();

        /// <summary>Entry k/2 is a prime factor of an odd k, or 0 where k is prime.</summary>
        public ushort[] Factors = Array.Empty<ushort>();

        /// <summary>One for each x, as IPartMethod describes.</summary>
        public ulong[] Blocks = Array.Empty<ulong>(), Numerators = Array.Empty<ulong>();
        public int[] Offsets = Array.Empty<int>();

        /// <summary>For BlockExpansion, with a cell for each term of its binomial expansion.</summary>
        public ulong[] Binomials = Array.Empty<ulong>(), BlockPolynomial = Array.Empty<ulong>();

        /// <summary>Where single residues are lined up to fill lanes.</summary>
        public ulong[] Staging = Array.Empty<ulong>();

        /// <summary>The primes whose powers are being worked out together.</summary>
        public readonly int[] Bases = new int[Cells.Spare];

        private int mostBases, mostWords;
        private long mostPowerWords, mostTermWords;

        /// <summary>Notes what one part needs. Nothing is allocated yet, so that no array is made twice.</summary>
        public void Expect(int lastBase, int terms, int words)
        {
            mostBases = Math.Max(mostBases, lastBase + Cells.Spare);
            mostPowerWords = Math.Max(mostPowerWords, (lastBase + (2L * Cells.MostLanes)) * words);
            mostTermWords = Math.Max(mostTermWords, (long)terms * words);
            mostWords = Math.Max(mostWords, words);
        }

        /// <summary>Makes room for all the parts that are expected, at this many x.</summary>
        public void Reserve(int points)
        {
            long cells = (long)points + Cells.Spare;
            Grow(ref Powers, mostPowerWords);
            Grow(ref Factors, mostBases / 2);
            Grow(ref Blocks, cells * mostWords);
            Grow(ref Numerators, cells * mostWords);
            Grow(ref Offsets, points);
            Grow(ref Binomials, mostTermWords);
            Grow(ref BlockPolynomial, mostTermWords);
            Grow(ref Staging, Cells.Spare * (long)mostWords);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Grow<T>(ref T[] array, long length)
        {
            if (array.Length < length)
            {
                array = new T[length];
            }
        }
    }
}
