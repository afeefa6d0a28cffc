namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Finds the largest x of at least 0 with Sum_n(x) at most total, for n of at least 1.</summary>
    internal static class Inverses
    {
        /// <summary>For a long or ulong total, which is also given as a double.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long InWord<TTable>(int n, ulong total, double approximate, long largest)
            where TTable : struct, ISumTable
        {
            // (n + 1) Sum_n(x) lies well above x^(n+1) and below (x + 1/2)^(n+1). So this root
            // is the answer or one more, by a margin of over 1e-11 of itself. The half keeps it from 0.
            double root = Roots.Approximate(((n + 1) * approximate) + 0.5, n + 1);
            unchecked
            {
                long x = Math.Min((long)root, largest);
                return x - (long)Word.Below(total, (ulong)Wrapping.Sum<TTable>(n, x));
            }
        }
#if HAS_INT128

        /// <summary>Here x can have more digits than a double.</summary>
        public static ulong Search<TTable>(int n, Int128 total, ulong largest)
            where TTable : struct, ISumTable
        {
            // Sum_n(x) is close to (x + 1/2)^(n+1) / (n + 1). The guess only decides where the search looks first.
            double guess = Math.Pow((n + 1) * (double)total, 1.0 / (n + 1)) - 0.5;
            ulong probe = guess >= largest ? largest : (ulong)Math.Max(guess, 0);

            // The answer stays in [low, high]. Probes move away from the guess in doubling steps, then bisect.
            ulong low = 0, high = largest;
            for (ulong step = 1; low < high; step = Math.Min(2 * step, 1UL << 62))
            {
                if (Wrapping128.Sum<TTable>(n, probe) <= total)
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

            return low;
        }
#endif

        /// <summary>
        /// x^(n+1) is at most (n + 1) Sum_n(x), which is below (x + 1)^(n+1). So this root is the answer or one more.
        /// </summary>
        public static BigInteger AnswerOrNext(int n, BigInteger total) =>
            total.Sign < 0 ? throw Arguments.TooSmall("total", Messages.Shown(total), 0) : Root(total * (n + 1), n + 1);

        // The largest integer whose degree-th power is at most value, by Newton's method.
        private static BigInteger Root(BigInteger value, int degree)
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
