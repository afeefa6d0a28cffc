namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
#if HAS_INTRINSICS
    using MemoryMarshal = global::System.Runtime.InteropServices.MemoryMarshal;
#endif

    /// <summary>A modulus of any size above 1. Residues are plain numbers.</summary>
    internal readonly struct BigModulus : IModulus<BigInteger>
    {
        private readonly BigInteger modulus;
        private readonly int limbCount;

        public BigModulus(BigInteger modulus)
        {
            this.modulus = modulus;
            limbCount = default(AnyWidth).Words(modulus);
        }

        public int Lanes => 1;

        public BigInteger Of(ulong value) => value % modulus;

        public ulong Plain(BigInteger residue, int limb) => (ulong)(BigIntegers.ShiftRight(residue, 64 * limb) & ulong.MaxValue);

        public BigInteger Add(BigInteger a, BigInteger b)
        {
            BigInteger sum = a + b;
            return sum < modulus ? sum : sum - modulus;
        }

        public BigInteger Subtract(BigInteger a, BigInteger b) => a < b ? a - b + modulus : a - b;

        public BigInteger AddLoosely(BigInteger a, BigInteger b) => Add(a, b);

        public BigInteger SubtractLoosely(BigInteger a, BigInteger b) => Subtract(a, b);

        public BigInteger Multiply(BigInteger a, BigInteger b) => a * b % modulus;

        public BigInteger Read(ulong[] cells, int index, int stride) =>
            BigIntegers.FromLimbs(new ReadOnlySpan<ulong>(cells, index * limbCount, limbCount), negative: false);

        public void Write(ulong[] cells, int index, int stride, BigInteger residue)
        {
            Array.Clear(cells, index * limbCount, limbCount);
#if HAS_INTRINSICS
            if (BitConverter.IsLittleEndian)
            {
                Span<byte> bytes = MemoryMarshal.AsBytes(new Span<ulong>(cells, index * limbCount, limbCount));
                residue.TryWriteBytes(bytes, out int _, isUnsigned: true);
                return;
            }

#endif
            ulong[] limbs = IntegerTableBuilder.ToLimbs(residue);
            Array.Copy(limbs, 0, cells, index * limbCount, limbs.Length);
        }

        public BigInteger ReadWords(ulong[] words, int index) => Of(words[index]);

        public void WriteWords(ulong[] words, int index, BigInteger residue) => words[index] = Plain(residue, 0);
    }
}
