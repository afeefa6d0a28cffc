namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>The exact sum of up to 2^30 numbers of 64 bits, at the cost of two additions each and no branch.</summary>
    internal struct LongTotal
    {
        // The sum modulo 2^64, and the sum of the upper halves. The lower halves add up to their difference.
        private long wrapped, uppers;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(long term)
        {
            wrapped = unchecked(wrapped + term);
            uppers = unchecked(uppers + (term >> 32));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddUnsigned(ulong term)
        {
            wrapped = unchecked(wrapped + (long)term);
            uppers = unchecked(uppers + (long)(term >> 32));
        }

        /// <summary>True for nearly every sum that fits.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsSmall(out long value)
        {
            value = wrapped;
            return Word.Fits(uppers, (1 << 30) - 1);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Wide Exactly() => Join(wrapped, uppers);

        // Static, so that a total stays in registers while it grows.
        private static Wide Join(long wrapped, long uppers) => ((Wide)uppers * (1L << 32)) + unchecked(wrapped - (uppers << 32));
    }
}
