namespace PowerSumGen.Runtime
{
    /// <summary>Miller and Rabin's test. With the witnesses 2, 7 and 61, it is exact for every uint.</summary>
    internal static class StrongPrimeTest
    {
        public static bool Passes(uint candidate)
        {
            const uint LargestWitness = 61;
            if (candidate <= LargestWitness)
            {
                return Primes.IsPrime((int)candidate);
            }

            bool hasSmallPrime = candidate % 2 == 0 || candidate % 3 == 0 || candidate % 5 == 0 || candidate % 7 == 0
                || candidate % 11 == 0 || candidate % 13 == 0;
            return !hasSmallPrime && PassesFor(candidate, 2) && PassesFor(candidate, 7) && PassesFor(candidate, LargestWitness);
        }

        // Modulo a prime, squaring reaches 1 only from 1 or -1.
        private static bool PassesFor(uint candidate, ulong witness)
        {
            uint odd = candidate - 1;
            int twos = 0;
            for (; odd % 2 == 0; odd /= 2)
            {
                twos++;
            }

            ulong power = 1;
            for (ulong square = witness; odd > 0; odd /= 2, square = square * square % candidate)
            {
                power = odd % 2 == 0 ? power : power * square % candidate;
            }

            bool passes = power == 1;
            for (; twos > 0 && !passes; twos--, power = power * power % candidate)
            {
                passes = power == candidate - 1;
            }

            return passes;
        }
    }
}
