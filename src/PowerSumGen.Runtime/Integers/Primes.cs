namespace PowerSumGen.Runtime
{
    internal static class Primes
    {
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
    }
}
