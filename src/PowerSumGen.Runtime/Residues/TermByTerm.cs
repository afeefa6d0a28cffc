namespace PowerSumGen.Runtime
{
    /// <summary>Sum_n(x) for any modulus, by adding up its terms.</summary>
    internal readonly struct TermByTerm : IPartMethod
    {
        private readonly int n;

        public TermByTerm(int n, int largestX)
        {
            this.n = n;
            LastBase = largestX;
        }

        /// <summary>Every x lies in the first block, so its offset is x itself.</summary>
        public int BlockLength => int.MaxValue;

        public int LastBase { get; }

        public T Sum<TModulus, T>(TModulus modulus, int count, ResidueScratch scratch)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            RunningSums<TModulus, T>.Fill(modulus, n, LastBase, scratch);
            for (int i = 0; i < count; i++)
            {
                modulus.Write(scratch.Numerators, i, 0, RunningSums<TModulus, T>.UpTo(modulus, scratch.Powers, scratch.Offsets[i]));
            }

            return modulus.Of(1);
        }
    }
}
