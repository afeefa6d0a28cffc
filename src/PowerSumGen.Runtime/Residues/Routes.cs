namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>A way to sum modulo one part of a modulus.</summary>
    internal enum Route
    {
        Terms,
        Blocks,
        Interpolation,
        Coefficients,
    }

    /// <summary>Where SumMod chooses its route, for every n past a table's narrow rows.</summary>
    internal static class Routes
    {
        /// <summary>
        /// The route that is expected to be cheapest for one part of this many words. The part is the default for what has no
        /// small prime. The cost is infinite if every route is past WorkLimit.
        /// </summary>
        public static Route Choose(in Demand demand, PrimePower part, int words, out double cost)
        {
            Route best = Route.Terms;
            cost = ResidueCosts.OfTerms(demand, words);
            if (part.Prime > 0)
            {
                Offer(Route.Blocks, ResidueCosts.OfBlocks(demand, part, words), ref best, ref cost);
            }
            else
            {
                Offer(Route.Interpolation, ResidueCosts.OfInterpolation(demand, words), ref best, ref cost);
                Offer(Route.Coefficients, ResidueCosts.OfCoefficients(demand), ref best, ref cost);
            }

            return best;
        }

        /// <summary>Past one word, the exact sum is a route too. It needs no split, so it is offered before one and after.</summary>
        public static BigInteger SumOfAnyLength<TExact>(int n, BigInteger x, BigInteger modulus)
            where TExact : struct, IExactRoute
        {
            bool isShort = WorkLimit.HasShortExactSum(n, x);
            double leastOfSplit = ResidueCosts.OfAnySplit(default(AnyWidth).Words(modulus));
            if (isShort && default(TExact).TrySum(n, x, modulus, leastOfSplit, out BigInteger sum))
            {
                return sum;
            }

            SplitSum<AnyWidth, BigInteger> split = new SplitSum<AnyWidth, BigInteger>(capacity: 1);
            split.Plan(new Demand(n, default(AnyWidth).Saturate(x), count: 1), modulus);
            return isShort && default(TExact).TrySum(n, x, modulus, split.Cost, out sum) ? sum : split.At(x);
        }

        private static void Offer(Route route, double cost, ref Route best, ref double least)
        {
            best = cost < least ? route : best;
            least = cost < least ? cost : least;
        }
    }
}
