namespace PowerSumGen.Runtime
{
    using global::System;
    using Int32List = global::System.Collections.Generic.List<int>;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

    internal static class Primes
    {
        // The odd numbers in one stretch of the sieve, which then stays in the processor's first cache.
        private const int Stretch = 1 << 13;

        /// <summary>Trial division, which takes at most 46,340 steps for an int.</summary>
        public static bool IsPrime(int candidate)
        {
            for (int divisor = 2; (long)divisor * divisor <= candidate; divisor++)
            {
                if (candidate % divisor == 0)
                {
                    return false;
                }
            }

            return candidate >= 2;
        }

        /// <summary>
        /// Replaces the contents of found with the odd primes from first to last, or with those in the first stretch of them.
        /// Returns where the next stretch starts. First is odd and above 1.
        /// </summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static int SieveFrom(int first, int last, ref byte[] marks, Int32List found)
        {
            int count = Math.Min(Stretch, ((last - first) / 2) + 1), end = first + (2 * count);
            byte[] isComposite = marks = marks.Length < count ? new byte[count] : marks;
            Array.Clear(isComposite, 0, count);

            // After 3, every prime is next to a multiple of 6.
            for (int factor = 3; factor * factor < end; factor += factor % 6 == 1 ? 4 : 2)
            {
                int cofactor = Math.Max(factor, (first + factor - 1) / factor) | 1;
                for (int i = ((factor * cofactor) - first) / 2; i < count; i = unchecked(i + factor))
                {
                    isComposite[i] = 1;
                }
            }

            found.Clear();
            for (int i = 0; i < count; i++)
            {
                if (isComposite[i] == 0)
                {
                    found.Add(first + (2 * i));
                }
            }

            return end;
        }
    }
}
