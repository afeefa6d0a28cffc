namespace PowerSumGen.Runtime
{
    /// <summary>A way to sum modulo one part of a modulus, for several x at once.</summary>
    internal interface IPartMethod
    {
        /// <summary>Each x comes as a number of blocks of this length, and an offset into the next block.</summary>
        int BlockLength { get; }

        /// <summary>The largest k whose power it needs.</summary>
        int LastBase { get; }

        /// <summary>
        /// Reads the Blocks and Offsets of the first count x, and writes their Numerators. Returns their common denominator,
        /// which has an inverse. So a part takes one inversion in all. Either may be loose.
        /// </summary>
        T Sum<TModulus, T>(TModulus modulus, int count, ResidueScratch scratch)
            where TModulus : struct, IModulus<T>
            where T : struct;
    }
}
