namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using Volatile = global::System.Threading.Volatile;

    /// <summary>The numerators of the Bernoulli numbers that calls past maxN have needed. All of them take under 30 MB.</summary>
    internal static class KeptNumerators
    {
        // A descent costs as much to start as it does for about this many steps.
        private const int RunLength = 64;

        // Entry n/2 holds that of an even n, in a box, so that a reader sees it whole or not at all.
        private static readonly object[] Boxes = new object[(Reach.OfPolynomials / 2) + 1];

        public static BigInteger Of(int n)
        {
            if (n == 0 || n % 2 != 0)
            {
                return BernoulliDescent.PlainNumerator(n);
            }

            if (!Has(n))
            {
                // A caller who has the next number up or down is likely to go on in that direction.
                int lowest = Has(n + 2) ? Math.Max(2, n - (2 * RunLength)) : n;
                int highest = Has(n - 2) ? Math.Min(Reach.OfPolynomials, n + (2 * RunLength)) : n;
                Fill(lowest, highest);
            }

            return (BigInteger)Volatile.Read(ref Boxes[n / 2]);
        }

        public static void FillUpTo(int n) => Fill(2, n - (n % 2));

        private static bool Has(int n) => n <= Reach.OfPolynomials && Volatile.Read(ref Boxes[n / 2]) != null;

        private static void Fill(int lowest, int highest)
        {
            if (!NarrowToMissing(ref lowest, ref highest))
            {
                return;
            }

            // This can take seconds, so other threads wait for it and do not repeat it.
            lock (Boxes)
            {
                if (!NarrowToMissing(ref lowest, ref highest))
                {
                    return;
                }

                BernoulliDescent descent = new BernoulliDescent(highest, lowest);
                Volatile.Write(ref Boxes[highest / 2], descent.Numerator());
                for (int n = highest - 2; n >= lowest; n -= 2)
                {
                    descent.StepDown();
                    Volatile.Write(ref Boxes[n / 2], descent.Numerator());
                }
            }
        }

        // False if none is missing.
        private static bool NarrowToMissing(ref int lowest, ref int highest)
        {
            while (lowest <= highest && Has(lowest))
            {
                lowest += 2;
            }

            while (lowest <= highest && Has(highest))
            {
                highest -= 2;
            }

            return lowest <= highest;
        }
    }
}
