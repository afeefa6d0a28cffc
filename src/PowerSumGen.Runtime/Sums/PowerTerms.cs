namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>A sum past maxN by adding up its terms, and whether the row of its n would be cheaper.</summary>
    internal static class PowerTerms
    {
        /// <summary>More than n terms cost about as much as building the row, so they need no estimate.</summary>
        public static bool PrefersRow(int n, BigInteger x)
        {
            if (n > Reach.OfPolynomials)
            {
                return false;
            }

            // Before the row is built.
            SumLimit.CheckLength(n, x);
            BigInteger count = x.Sign < 0 ? -x - 1 : x;
            return count > n
                || (count > 2 && ComputedBernoulli.RowRepays(n, Costs.OfTerms(n, (double)count, count) - Costs.OfEvaluation(n, x)));
        }

        /// <summary>Odd powers of opposite numbers cancel. What is left of the range has terms of one sign.</summary>
        public static void CancelOpposites(int n, ref BigInteger first, ref BigInteger last)
        {
            if (n % 2 == 0 || first.Sign >= 0 || last.Sign <= 0)
            {
                return;
            }

            if (last >= -first)
            {
                first = -first + 1;
            }
            else
            {
                last = -last - 1;
            }
        }

        public static BigInteger AddUpTo(int n, BigInteger x) => x.Sign < 0 ? -AddPowers(n, x + 1, 0) : AddPowers(n, 1, x);

        public static BigInteger AddPowers(int n, BigInteger first, BigInteger last)
        {
            BigInteger count = last - first + 1, largestBase = BigInteger.Max(-first, last), sum = BigInteger.Zero;
            SumLimit.CheckTerms(n, count, largestBase);
            LongProducts products = LongProducts.ForWork(Costs.OfTerms(n, (double)count, largestBase));
            for (BigInteger k = first; k <= last; k++)
            {
                sum += products.Power(k, n);
            }

            return sum;
        }
    }
}
