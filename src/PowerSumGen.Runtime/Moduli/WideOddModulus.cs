namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>OddModulus for an odd number of 65 to 128 bits. Residues are kept times 2^128.</summary>
    internal readonly struct WideOddModulus : IModulus<DoubleWord>
    {
        private readonly DoubleWord modulus, inverse;

        // 2^256 modulo the modulus. Multiplying by it takes a number into Montgomery's form.
        private readonly DoubleWord radixSquared;

        public WideOddModulus(BigInteger value)
        {
            modulus = DoubleWord.OfBig(value);
            radixSquared = DoubleWord.OfBig((BigInteger.One << 256) % value);

            // One more of Newton's steps takes the inverse from 64 bits to 128.
            DoubleWord half = new DoubleWord(0, Word.Inverse(modulus.Low));
            inverse = DoubleWord.Times(half, DoubleWord.Minus(new DoubleWord(0, 2), DoubleWord.Times(modulus, half)));
        }

        public int Lanes => 1;

        public DoubleWord Of(ulong value) => Multiply(new DoubleWord(0, value), radixSquared);

        public ulong Plain(DoubleWord residue, int limb)
        {
            DoubleWord plain = Multiply(residue, new DoubleWord(0, 1));
            return limb == 0 ? plain.Low : plain.High;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleWord Add(DoubleWord a, DoubleWord b) => Subtract(a, DoubleWord.Minus(modulus, b));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleWord Subtract(DoubleWord a, DoubleWord b)
        {
            unchecked
            {
                ulong borrow = Word.Below(a.Low, b.Low), high = a.High - b.High;
                ulong mask = 0 - (Word.Below(a.High, b.High) | Word.Below(high, borrow));
                DoubleWord difference = new DoubleWord(high - borrow, a.Low - b.Low);
                return DoubleWord.Plus(difference, new DoubleWord(modulus.High & mask, modulus.Low & mask));
            }
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleWord AddLoosely(DoubleWord a, DoubleWord b) => Add(a, b);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleWord SubtractLoosely(DoubleWord a, DoubleWord b) => Subtract(a, b);

        // Out of line, it has the registers to itself.
        [@MethodImpl(Compiling.HotLoop)]
        public DoubleWord Multiply(DoubleWord a, DoubleWord b)
        {
            DoubleWord quotient = DoubleWord.Times(DoubleWord.Times(a, b), inverse);
            return Subtract(DoubleWord.TimesHigh(a, b), DoubleWord.TimesHigh(quotient, modulus));
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleWord Read(ulong[] cells, int index, int stride) => DoubleWord.ReadPair(cells, index);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Write(ulong[] cells, int index, int stride, DoubleWord residue) => DoubleWord.WritePair(cells, index, residue);

        public DoubleWord ReadWords(ulong[] words, int index) => Of(words[index]);

        public void WriteWords(ulong[] words, int index, DoubleWord residue) => words[index] = Plain(residue, 0);
    }
}
