namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>The Chudnovskys' series, in which 426880 sqrt(10005) / pi is a sum of fractions.</summary>
    internal static class Pi
    {
        private const int BitsPerTerm = 47;

        /// <summary>pi^2 times 2^bits, wrong by less than 2. Squaring the series' formula leaves no root to take.</summary>
        public static BigInteger Squared(int bits, LongProducts products)
        {
            AddTerms(0, (bits / BitsPerTerm) + 3, products, out BigInteger _, out BigInteger denominator, out BigInteger numerator);
            int working = bits + 64, spare = global::System.Math.Max(0, BigIntegers.BitLength(denominator) - working);
            BigInteger dividend = (BigIntegers.ShiftRight(denominator, spare) * 426880) << working;
            BigInteger root = LongQuotients.Divide(dividend, BigIntegers.ShiftRight(numerator, spare), products);
            return BigIntegers.ShiftRight(products.Times(root, root) * 10005, (2 * working) - bits);
        }

        // Binary splitting. The terms from first to just before end add up to sum / denominator,
        // and growth / denominator is the factor by which they scale all later terms.
        private static void AddTerms(
            int first, int end, LongProducts products, out BigInteger growth, out BigInteger denominator, out BigInteger sum)
        {
            if (end - first == 1)
            {
                long k = first;
                growth = k == 0 ? 1 : -((6 * k) - 5) * ((2 * k) - 1) * ((6 * k) - 1);
                denominator = k == 0 ? 1 : BigInteger.Pow(640320 * k, 3) / 24;
                sum = growth * (13591409 + (545140134 * k));
                return;
            }

            int middle = (first + end) / 2;
            AddTerms(first, middle, products, out BigInteger lowGrowth, out BigInteger lowDenominator, out BigInteger lowSum);
            AddTerms(middle, end, products, out BigInteger highGrowth, out BigInteger highDenominator, out BigInteger highSum);
            growth = products.Times(lowGrowth, highGrowth);
            denominator = products.Times(lowDenominator, highDenominator);
            sum = products.Times(lowSum, highDenominator) + products.Times(lowGrowth, highSum);
        }
    }
}
