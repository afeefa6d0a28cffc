namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>
    /// Estimates of what each route of SumMod takes, in about nanoseconds, or infinity where it is past WorkLimit. They count
    /// products, and the sweep in the benchmark checks the choices that follow from them.
    /// </summary>
    internal static class ResidueCosts
    {
        private const double Never = double.PositiveInfinity;

        // With the sieve, and with the powers of the primes shared out among all the bases.
        private const int ProductsForEachPower = 4;

        public static double OfTerms(in Demand demand, int words) => WorkLimit.Allows(demand.N, demand.LargestX, terms: 0, words)
            ? ((ProductsForEachPower * (double)demand.LargestX) + (8.0 * demand.Count)) * OfProduct(words)
            : Never;

        public static double OfBlocks(in Demand demand, PrimePower part, int words)
        {
            ByBlocks blocks = new ByBlocks(demand.N, part);
            double bases = blocks.LastBase, terms = blocks.Terms;
            double full = (ProductsForEachPower * bases) + (terms * (12 + (8.0 * demand.Count)));
            return WorkLimit.Allows(demand.N, (ulong)blocks.LastBase, blocks.Terms, words)
                ? (full * OfProduct(words)) + (terms * (bases + (terms / 2)) * OfProductByWord(words)) + OfInverse(words)
                : Never;
        }

        public static double OfInterpolation(in Demand demand, int words)
        {
            int points = Interpolation.LastPoint(demand.N);
            return WorkLimit.Allows(demand.N, (ulong)points, terms: 0, words)
                ? ((ProductsForEachPower + (4.0 * demand.Count)) * points * OfProduct(words)) + OfInverse(words)
                : Never;
        }

        /// <summary>Working out the coefficients, and then Horner's rule. Only a span takes this route.</summary>
        public static double OfCoefficients(in Demand demand) => demand.Count > 1 && demand.N <= Reach.OfResidueArrays
            ? demand.N * (120 + (0.15 * demand.Count)) * OfProduct(1)
            : Never;

        /// <summary>The least that it takes to split a modulus on BigInteger and to join its parts.</summary>
        public static double OfAnySplit(int words) => words * (4000 + (6.0 * words));

        /// <summary>ScaledSum: a power of each point, and then a tree of products that are no longer than its period.</summary>
        public static double OfScaledSum(int n, BigInteger x, BigInteger modulus)
        {
            double factorial = Costs.CoefficientWords(n), words = Costs.WordsOf(modulus);
            double whole = 1 + (n * Math.Min(Costs.WordsOf(x + n), words + factorial));
            double longest = Math.Min(whole, words + factorial + 1);
            double ofNode = (3 * Costs.OfProduct(longest)) + (3 * longest * Math.Min(longest, words));
            return (Interpolation.LastPoint(n) * (700 + Costs.OfProduct(factorial))) + ((1 + (whole / longest)) * ofNode);
        }

        private static double OfProduct(double words) => words == 1 ? 1.5 : words == 2 ? 10 : 100 + (3 * words * words);

        private static double OfProductByWord(double words) => Math.Min(OfProduct(words), 150 + (15 * words));

        private static double OfInverse(double words) => words == 1 ? 0 : words * (3700 + (220 * words));
    }
}
