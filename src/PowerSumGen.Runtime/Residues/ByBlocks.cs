namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>Sum_n(x) modulo p^e, for n of at least 1 and a prime too small for interpolation.</summary>
    internal readonly struct ByBlocks : IPartMethod
    {
        private readonly int n;

        public ByBlocks(int n, PrimePower part)
        {
            this.n = n;
            BlockLength = part.Prime;
            Terms = Math.Min(part.Multiplicity - 1, n) + 1;
        }

        public int BlockLength { get; }

        public int LastBase => BlockLength / 2;

        /// <summary>How many terms of the binomial expansion do not vanish.</summary>
        public int Terms { get; }

        public T Sum<TModulus, T>(TModulus modulus, int count, ResidueScratch scratch)
            where TModulus : struct, IModulus<T>
            where T : struct =>
            new BlockExpansion<TModulus, T>(modulus, n, BlockLength, Terms - 1, scratch).Sum(count);
    }
}
