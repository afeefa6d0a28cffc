namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>The exact sum of up to 2^30 numbers of 64 bits.</summary>
    internal struct LongTotal
    {
        // The sum modulo 2^64, and the sum of the upper halves. The lower halves add up to their difference.
        private long wrapped, uppers;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(long term, long next = 0)
        {
            wrapped = unchecked(wrapped + term + next);

            // The usual terms have no upper half, and one test shows that for both.
            if (unchecked((ulong)(term | next)) > int.MaxValue)
            {
                uppers = unchecked(uppers + (term >> 32) + (next >> 32));
            }
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddUnsigned(ulong term)
        {
            wrapped = unchecked(wrapped + (long)term);
            uppers = unchecked(uppers + (long)(term >> 32));
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool FitsInt64(out long value)
        {
            value = wrapped;
            return unchecked(uppers + ((wrapped - (uppers << 32)) >> 32)) == wrapped >> 32;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Wide Exactly() => Join(wrapped, uppers);

        // Static, so that a total stays in registers while it grows.
        private static Wide Join(long wrapped, long uppers) =>
            ((Wide)uppers * (1L << 32)) + unchecked(wrapped - (uppers << 32));
    }
}
