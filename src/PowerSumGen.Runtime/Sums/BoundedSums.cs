namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>
    /// Exact sums that are wanted only if they are at most 128 bits wide. One term that is too large settles that they are not,
    /// so no Bernoulli number past B_130 is ever needed.
    /// </summary>
    internal static class BoundedSums
    {
        /// <summary>False if first^n + ... + last^n is not from smallest to largest.</summary>
        public static bool TryRange(
            int n, BigInteger first, BigInteger last, BigInteger smallest, BigInteger largest, out BigInteger sum)
        {
            PowerTerms.CancelOpposites(Reach.Checked(n, Reach.OfPolynomials), ref first, ref last);
            BigInteger largestBase = BigInteger.Max(BigInteger.Abs(first), BigInteger.Abs(last));
            if (first <= last && n * BigInteger.Log(largestBase, 2) > 129)
            {
                sum = BigInteger.Zero;
                return false;
            }

            sum = BigIntegerSums.SumRangePastMaxN(n, first, last);
            return smallest <= sum && sum <= largest;
        }

        /// <summary>The same for Sum_n(x). For a negative x that is minus the sum from x + 1 to 0.</summary>
        public static bool TryUpTo(int n, BigInteger x, BigInteger smallest, BigInteger largest, out BigInteger sum)
        {
            if (x.Sign >= 0)
            {
                return TryRange(n, 1, x, smallest, largest, out sum);
            }

            bool fits = TryRange(n, x + 1, 0, -largest, -smallest, out BigInteger negated);
            sum = -negated;
            return fits;
        }

        /// <summary>TryRange for a caller that throws. Type is the name of the one that has these bounds.</summary>
        public static BigInteger RangeOrThrow(
            int n, BigInteger first, BigInteger last, BigInteger smallest, BigInteger largest, string type)
        {
            if (TryRange(n, first, last, smallest, largest, out BigInteger sum))
            {
                return sum;
            }

            BigInteger half = BigInteger.One << 127;
            throw Overflow.OfRange(
                n, first, last, type, fitsInt128: TryRange(n, first, last, 1 - half, half - 1, out BigInteger _));
        }
    }
}
