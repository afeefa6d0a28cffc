namespace PowerSumGen.Runtime
{
    /// <summary>The arrays that one call of SumMod works in. What they hold between uses means nothing.</summary>
    internal readonly struct ResidueScratch<T>
    {
        /// <summary>Entry k is a power of k.</summary>
        public readonly T[] Powers;

        /// <summary>Entry k/2 is a prime factor of an odd k, or 0 where k is prime.</summary>
        public readonly ushort[] Factors;

        /// <summary>For PrimePowerResidues, with an entry for each term of its binomial expansion.</summary>
        public readonly T[] WholeBlock, LastBlock, BlockSums;

        public ResidueScratch(int largestBase, int terms)
        {
            Powers = new T[largestBase + 1];
            Factors = new ushort[(largestBase / 2) + 1];
            WholeBlock = new T[terms];
            LastBlock = new T[terms];
            BlockSums = new T[terms];
        }
    }
}
