namespace PowerSumGen.Runtime
{
    /// <summary>A power of two below 2^64. Words wrap at a multiple of it, so only the last step reduces.</summary>
    internal readonly struct PowerOfTwoModulus : IModulus<ulong>
    {
        private readonly ulong lowBits;

        public PowerOfTwoModulus(ulong modulus)
        {
            lowBits = modulus - 1;
        }

        public int Lanes => 1;

        public ulong Of(ulong value) => value;

        public ulong Plain(ulong residue, int limb) => residue & lowBits;

        public ulong Add(ulong a, ulong b) => unchecked(a + b);

        public ulong Subtract(ulong a, ulong b) => unchecked(a - b);

        public ulong AddLoosely(ulong a, ulong b) => Add(a, b);

        public ulong SubtractLoosely(ulong a, ulong b) => Subtract(a, b);

        public ulong Multiply(ulong a, ulong b) => unchecked(a * b);

        public ulong Read(ulong[] cells, int index, int stride) => cells[index];

        public void Write(ulong[] cells, int index, int stride, ulong residue) => cells[index] = residue;

        public ulong ReadWords(ulong[] words, int index) => Of(words[index]);

        public void WriteWords(ulong[] words, int index, ulong residue) => words[index] = Plain(residue, 0);
    }
}
