namespace PowerSumGen.Runtime
{
    /// <summary>
    /// The primes modulo which series are multiplied. Each is above 2^BitsEach, fits the lanes of doubles, and is 1 modulo
    /// LongestTransform. Generator is a square modulo none of them, so its powers include every root that a transform needs.
    /// </summary>
    internal static class TransformPrimes
    {
        public const int BitsEach = 49;
        public const int LongestTransform = 1 << 22;
        public const ulong Generator = 3;

        /// <summary>For an index from 0 to 2.</summary>
        public static ulong PrimeAt(int index) =>
            index == 0 ? 1049999932653569UL : index == 1 ? 1049999920070657UL : 1049999504834561UL;

        /// <summary>
        /// How many of them have a product above any sum of this many products of two residues. For up to 2^21 terms and a modulus
        /// below 2^63, that is at most three.
        /// </summary>
        public static int CountFor(ulong modulus, int terms)
        {
            int bits = (2 * (64 - Word.LeadingZeros(modulus))) + 64 - Word.LeadingZeros((ulong)terms - 1);
            return (bits + BitsEach - 1) / BitsEach;
        }
    }
}
