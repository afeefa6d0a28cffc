namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>An odd word above 1. Residues are in Montgomery's form, times 2^64, so a product needs no division.</summary>
    internal readonly struct OddModulus : IModulus<ulong>
    {
        private readonly ulong modulus;
        private readonly ulong inverse;

        // 2^128 modulo the modulus. Multiplying by it takes a number into Montgomery's form.
        private readonly ulong radixSquared;

        public OddModulus(ulong modulus)
        {
            this.modulus = modulus;
            inverse = Word.Inverse(modulus);
            ulong radix = unchecked(0 - modulus) % modulus;
            new WordDivisor(modulus).Divide(radix, 0, out radixSquared);
        }

        public int Lanes => 1;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Of(ulong value) => Multiply(value, radixSquared);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Plain(ulong residue, int limb) => Multiply(residue, 1);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Add(ulong a, ulong b) => Subtract(a, unchecked(modulus - b));

        // The borrow cannot be predicted, so it makes a mask and not a branch.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Subtract(ulong a, ulong b) => unchecked(a - b + (modulus & (0 - Word.Below(a, b))));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong AddLoosely(ulong a, ulong b) => Add(a, b);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong SubtractLoosely(ulong a, ulong b) => Subtract(a, b);

        // Takes away the multiple of the modulus that has the same lower word as a * b, and keeps the upper word.
        // One of the factors may be any word.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Multiply(ulong a, ulong b) =>
            Subtract(Word.MultiplyHigh(a, b), Word.MultiplyHigh(unchecked(a * b * inverse), modulus));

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
