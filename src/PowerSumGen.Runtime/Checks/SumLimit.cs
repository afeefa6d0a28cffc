namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>Which exact sums are too long to work out. A term counts as n times the bits of its base.</summary>
    internal static class SumLimit
    {
        /// <summary>A longer sum would take minutes, and ten times this is all that a BigInteger can hold.</summary>
        public const int MostBits = 200000000;

        /// <summary>Past the last polynomial the terms are added up, and this bounds all their bits together.</summary>
        public const long MostBitsOfTerms = 10000000000;

        public static bool IsShort(int n, BigInteger largestBase) => (long)n * BigIntegers.BitLength(largestBase) <= MostBits;

        public static bool AreFewTerms(int n, BigInteger count, BigInteger largestBase) =>
            count * n * BigIntegers.BitLength(largestBase) <= MostBitsOfTerms;

        public static void CheckLength(int n, BigInteger largestBase)
        {
            if (!IsShort(n, largestBase))
            {
                throw new ArgumentOutOfRangeException(
                    "n",
                    n,
                    $"The sum is too long: n times the {BigIntegers.BitLength(largestBase)} bits of its largest base "
                    + $"must be at most {MostBits}.");
            }
        }

        public static void CheckTerms(int n, BigInteger count, BigInteger largestBase)
        {
            CheckLength(n, largestBase);
            if (n > Reach.OfPolynomials && !AreFewTerms(n, count, largestBase))
            {
                throw new ArgumentOutOfRangeException(
                    "n",
                    n,
                    $"n must be at most {Reach.OfPolynomials}, unless the sum has few terms: their number, times n, "
                    + $"times the bits of the largest base must be at most {MostBitsOfTerms}.");
            }
        }
    }
}
