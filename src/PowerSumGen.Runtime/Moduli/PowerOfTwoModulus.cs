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

        public ulong Of(ulong value) => value;

        public ulong Plain(ulong residue) => residue & lowBits;

        public ulong Add(ulong a, ulong b) => unchecked(a + b);

        public ulong Subtract(ulong a, ulong b) => unchecked(a - b);

        public ulong Multiply(ulong a, ulong b) => unchecked(a * b);

        public ulong Invert(ulong residue) => Word.Inverse(residue);
    }
}
