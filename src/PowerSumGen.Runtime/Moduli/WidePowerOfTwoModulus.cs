namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>PowerOfTwoModulus for 2^64 to 2^127.</summary>
    internal readonly struct WidePowerOfTwoModulus : IModulus<DoubleWord>
    {
        private readonly ulong highBits;

        public WidePowerOfTwoModulus(BigInteger modulus)
        {
            highBits = DoubleWord.OfBig(modulus - 1).High;
        }

        public int Lanes => 1;

        public DoubleWord Of(ulong value) => new DoubleWord(0, value);

        public ulong Plain(DoubleWord residue, int limb) => limb == 0 ? residue.Low : residue.High & highBits;

        public DoubleWord Add(DoubleWord a, DoubleWord b) => DoubleWord.Plus(a, b);

        public DoubleWord Subtract(DoubleWord a, DoubleWord b) => DoubleWord.Minus(a, b);

        public DoubleWord AddLoosely(DoubleWord a, DoubleWord b) => Add(a, b);

        public DoubleWord SubtractLoosely(DoubleWord a, DoubleWord b) => Subtract(a, b);

        public DoubleWord Multiply(DoubleWord a, DoubleWord b) => DoubleWord.Times(a, b);

        public DoubleWord Read(ulong[] cells, int index, int stride) => DoubleWord.ReadPair(cells, index);

        public void Write(ulong[] cells, int index, int stride, DoubleWord residue) => DoubleWord.WritePair(cells, index, residue);

        public DoubleWord ReadWords(ulong[] words, int index) => Of(words[index]);

        public void WriteWords(ulong[] words, int index, DoubleWord residue) => words[index] = Plain(residue, 0);
    }
}
