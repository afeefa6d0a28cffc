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

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Of(ulong value) => Multiply(value, radixSquared);

        public ulong Plain(ulong residue) => Multiply(residue, 1);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Add(ulong a, ulong b) => Subtract(a, unchecked(modulus - b));

        // The borrow cannot be predicted, so it makes a mask and not a branch.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Subtract(ulong a, ulong b) => unchecked(a - b + (modulus & (0 - Word.Below(a, b))));

        // Takes away the multiple of the modulus that has the same lower word as a * b, and keeps the upper word.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Multiply(ulong a, ulong b) =>
            Subtract(Word.MultiplyHigh(a, b), Word.MultiplyHigh(unchecked(a * b * inverse), modulus));

        public ulong Invert(ulong residue) => Of(PlainInverse(Plain(residue), modulus));

        // Euclid's algorithm. The multipliers alternate in sign, so only their sizes are kept.
        public static ulong PlainInverse(ulong value, ulong modulus)
        {
            ulong remainder = modulus, nextRemainder = value;
            ulong multiplier = 0, nextMultiplier = 1;
            bool isNegative = false;
            while (nextRemainder > 1)
            {
                ulong quotient = remainder / nextRemainder;
                (remainder, nextRemainder) = (nextRemainder, remainder - (quotient * nextRemainder));
                (multiplier, nextMultiplier) = (nextMultiplier, multiplier + (quotient * nextMultiplier));
                isNegative = !isNegative;
            }

            return isNegative ? modulus - nextMultiplier : nextMultiplier;
        }
    }
}
