namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// A number M from 2 to Largest, for a runtime that has no instruction for the upper half of a product.
    /// Residues are plain numbers, and the quotient of a product is estimated in double.
    /// </summary>
    /// <remarks>
    /// Both factors are below M, so each is exactly a double, and ab/M is below M. Its estimate is rounded three times: in 1/M
    /// and in two products. So it errs by under 3.001 M / 2^53, which is under 0.35. Adding Rounder takes it to the nearest whole
    /// number q, and then ab - qM is from -0.85 M to 0.85 M. That fits a word, so wrapping arithmetic gives it exactly.
    /// </remarks>
    internal readonly struct EstimatedModulus : IModulus<long>
    {
        /// <summary>A little below 2^50, and above every transform prime.</summary>
        public const ulong Largest = 1050000000000000;

        // From 2^52 to 2^53 the doubles are the whole numbers, and their low bits count ones.
        private const double Rounder = 1L << 52;
        private const long BitsOfRounder = 1075L << 52;

        private readonly long modulus;
        private readonly double reciprocal;

        public EstimatedModulus(ulong modulus)
        {
            this.modulus = (long)modulus;
            reciprocal = 1.0 / this.modulus;
        }

        public int Lanes => 1;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long Of(ulong value) => unchecked((long)(value < (ulong)modulus ? value : value % (ulong)modulus));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Plain(long residue, int limb) => unchecked((ulong)residue);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long Add(long a, long b) => Raised(unchecked(a + b - modulus));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long Subtract(long a, long b) => Raised(unchecked(a - b));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long AddLoosely(long a, long b) => Raised(unchecked(a + b - modulus));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long SubtractLoosely(long a, long b) => Raised(unchecked(a - b));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long Multiply(long a, long b) => unchecked(
            Raised((a * b) - ((BitConverter.DoubleToInt64Bits((a * (b * reciprocal)) + Rounder) - BitsOfRounder) * modulus)));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long Read(ulong[] cells, int index, int stride) => unchecked((long)cells[index]);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Write(ulong[] cells, int index, int stride, long residue) => cells[index] = unchecked((ulong)residue);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long ReadWords(ulong[] words, int index) => Of(words[index]);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void WriteWords(ulong[] words, int index, long residue) => words[index] = unchecked((ulong)residue);

        // From above -M to below M. The sign cannot be predicted, so it makes a mask and not a branch.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private long Raised(long value) => unchecked(value + (modulus & (value >> 63)));
    }
}
