namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Integers of any size, stored end to end as the 64-bit limbs of their magnitudes. Each has an index entry:
    /// twice the position of its first limb, plus 1 if it is negative. One more entry marks the end.
    /// </summary>
    internal readonly ref struct IntegerTable
    {
        private readonly ReadOnlySpan<int> index;
        private readonly ReadOnlySpan<ulong> limbs;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public IntegerTable(ReadOnlySpan<int> index, ReadOnlySpan<ulong> limbs)
        {
            this.index = index;
            this.limbs = limbs;
        }

        public BigInteger this[int i] => BigIntegers.FromLimbs(Magnitude(i), IsNegative(i));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsNegative(int i) => (index[i] & 1) != 0;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ReadOnlySpan<ulong> Magnitude(int i) => Magnitudes(i, i + 1);

        /// <summary>The limbs of the entries from start to just before end. An entry that is 0 has none.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ReadOnlySpan<ulong> Magnitudes(int start, int end)
        {
            int first = index[start] >> 1;
            return limbs.Slice(first, (index[end] >> 1) - first);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public IntegerTable Slice(int start, int count) => new IntegerTable(index.Slice(start, count + 1), limbs);
    }
}
