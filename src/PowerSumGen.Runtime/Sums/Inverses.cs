namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>Finds the largest x of at least 0 with Sum_n(x) at most total.</summary>
    internal static class Inverses
    {
        public static T Search<TSums, T>(TSums sums, int n, T total)
            where TSums : struct, IFixedWidth<T>
            where T : struct, IComparable<T>
        {
            ulong largest = sums.Largest(n);
            if (total.CompareTo(default(T)) < 0)
            {
                throw Arguments.TooSmall("total", total, 0);
            }

            if (n == 0)
            {
                return total;
            }

            // Sum_n(x) is close to (x + 1/2)^(n+1) / (n + 1). The guess only decides where the search looks first.
            double guess = Math.Pow((n + 1) * sums.Approximate(total), 1.0 / (n + 1)) - 0.5;
            ulong probe = guess >= largest ? largest : (ulong)Math.Max(guess, 0);

            // The answer stays in [low, high]. Probes move away from the guess in doubling steps, then bisect.
            ulong low = 0, high = largest;
            for (ulong step = 1; low < high; step = Math.Min(2 * step, 1UL << 62))
            {
                if (sums.SumThatFits(n, probe).CompareTo(total) <= 0)
                {
                    low = probe;
                    probe = low + Math.Min(step, high - low - ((high - low) / 2));
                }
                else
                {
                    high = probe - 1;
                    probe = high - Math.Min(step - 1, (high - low) / 2);
                }
            }

            sums.TryNarrow(0, low, negative: false, out T x);
            return x;
        }

        /// <summary>The largest integer whose degree-th power is at most value, by Newton's method.</summary>
        public static BigInteger Root(BigInteger value, int degree)
        {
            if (value.IsZero)
            {
                return value;
            }

            // Any positive guess is safe, as one step lands at or above the root. One just above it is quickest.
            double bits = BigInteger.Log(value, 2) / degree;
            int shift = Math.Max(0, (int)bits - 30);
            BigInteger root = NewtonStep(value, degree, new BigInteger(Math.Pow(2, bits - shift) + 2) << shift);
            for (BigInteger next = NewtonStep(value, degree, root); next < root; next = NewtonStep(value, degree, root))
            {
                root = next;
            }

            return root;
        }

        private static BigInteger NewtonStep(BigInteger value, int degree, BigInteger root) =>
            ((root * (degree - 1)) + (value / BigInteger.Pow(root, degree - 1))) / degree;
    }
}
