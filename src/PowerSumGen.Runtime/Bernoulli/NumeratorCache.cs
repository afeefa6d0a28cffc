namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using Volatile = global::System.Threading.Volatile;

    /// <summary>
    /// The numerators of the Bernoulli numbers that calls past maxN have needed. All of them take under 30 MB.
    /// Each is stored whole or not at all, so a call that fails leaves only right ones behind.
    /// </summary>
    internal sealed class NumeratorCache
    {
        // A caller who has a number within Nearby of n is likely to go on in that direction. A descent takes as long to start
        // as to go that far, so it then goes on for RunLength, or for as far as that caller has come already.
        private const int Nearby = 32;
        private const int RunLength = 128;

        // Entry n/2 holds that of an even n, in a box.
        private readonly object[] boxes = new object[(Reach.OfPolynomials / 2) + 1];

        // One lock for each power of two of cost.
        private readonly object[] gates = new object[64];

        public NumeratorCache()
        {
            for (int i = 0; i < gates.Length; i++)
            {
                gates[i] = new object();
            }
        }

        public BigInteger Numerator(int n)
        {
            if (n == 0 || n % 2 != 0)
            {
                return BernoulliDescent.PlainNumerator(n);
            }

            if (!Has(n))
            {
                int below = DistanceToKept(n, step: -2), above = DistanceToKept(n, step: 2);
                int lowest = n - (above > 0 ? RunAfter(n + above, step: 2) : below);
                int highest = n + (below > 0 ? RunAfter(n - below, step: -2) : above);
                Fill(Math.Max(2, lowest), Math.Min(Reach.OfPolynomials, highest));
            }

            return (BigInteger)Volatile.Read(ref boxes[n / 2]);
        }

        /// <summary>For an even n.</summary>
        public bool Has(int n) => n >= 2 && n <= Reach.OfPolynomials && Volatile.Read(ref boxes[n / 2]) != null;

        public void FillUpTo(int n) => Fill(2, n - (n % 2));

        public double CostToFillUpTo(int n)
        {
            int lowest = 2, highest = n - (n % 2);
            return NarrowToMissing(ref lowest, ref highest) ? Costs.OfNumerators(lowest, highest) : 0;
        }

        /// <summary>
        /// The lock that a descent holds. Threads that want the same numbers share the work,
        /// and none waits for a descent that takes over twice as long as its own.
        /// </summary>
        public object GateOf(int lowest, int highest) => gates[(int)Math.Log(Costs.OfNumerators(lowest, highest), 2)];

        private int RunAfter(int kept, int step)
        {
            int end = kept;
            while (Has(end))
            {
                end += step;
            }

            return Math.Max(RunLength, Math.Abs(end - kept));
        }

        // 0 if none is nearby.
        private int DistanceToKept(int n, int step)
        {
            for (int other = n + step; Math.Abs(other - n) <= Nearby; other += step)
            {
                if (Has(other))
                {
                    return Math.Abs(other - n);
                }
            }

            return 0;
        }

        private void Fill(int lowest, int highest)
        {
            if (!NarrowToMissing(ref lowest, ref highest))
            {
                return;
            }

            lock (GateOf(lowest, highest))
            {
                if (!NarrowToMissing(ref lowest, ref highest))
                {
                    return;
                }

                if (lowest == highest)
                {
                    Volatile.Write(ref boxes[lowest / 2], EulerProduct.Numerator(lowest));
                    return;
                }

                BernoulliDescent descent = new BernoulliDescent(highest, lowest);
                for (int n = highest; ; n -= 2, descent.StepDown())
                {
                    if (!Has(n))
                    {
                        Volatile.Write(ref boxes[n / 2], descent.Numerator());
                    }

                    if (n == lowest)
                    {
                        return;
                    }
                }
            }
        }

        // False if none is missing.
        private bool NarrowToMissing(ref int lowest, ref int highest)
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
