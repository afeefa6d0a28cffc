namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// An odd number from 3 to Largest. Residues are kept times -2^64, as in Plantard's reduction,
    /// so a product takes only plain multiplications of words, and no correction.
    /// </summary>
    internal readonly struct HalfWordModulus : IModulus<ulong>
    {
        public const ulong Largest = int.MaxValue;

        private readonly ulong modulus;
        private readonly ulong inverse;

        // 2^128 modulo the modulus. Multiplying by it takes a number into the form of a residue.
        private readonly ulong radixSquared;

        public HalfWordModulus(ulong modulus)
        {
            this.modulus = modulus;
            inverse = Word.Inverse(modulus);
            ulong radix = unchecked(0 - modulus) % modulus;
            radixSquared = radix * radix % modulus;
        }

        public int Lanes => 1;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Of(ulong value) => Multiply(value <= uint.MaxValue ? value : value % modulus, radixSquared);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Plain(ulong residue, int limb) => Multiply(residue, 1);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Add(ulong a, ulong b) => Subtract(unchecked(a + b), modulus);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Subtract(ulong a, ulong b) => unchecked(a - b + (modulus & (ulong)((long)(a - b) >> 63)));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong AddLoosely(ulong a, ulong b) => Add(a, b);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong SubtractLoosely(ulong a, ulong b) => Subtract(a, b);

        // With q = a * b * inverse, q * modulus is a * b plus r times 2^64, and r is the product of the residues.
        // Rounding q up to a multiple of 2^32 adds under 2^63 to that. As a * b is under 2^63 too, r stays the same.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Multiply(ulong a, ulong b) => unchecked((((a * b * inverse) >> 32) + 1) * modulus >> 32);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Read(ulong[] cells, int index, int stride) => cells[index];

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Write(ulong[] cells, int index, int stride, ulong residue) => cells[index] = residue;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong ReadWords(ulong[] words, int index) => Of(words[index]);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void WriteWords(ulong[] words, int index, ulong residue) => words[index] = Plain(residue, 0);
    }
}
