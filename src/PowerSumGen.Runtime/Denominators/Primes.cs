namespace PowerSumGen.Runtime
{
    internal static class Primes
    {
        /// <summary>Trial division, which is enough: no prime here exceeds maxN + 1.</summary>
        public static bool IsPrime(int candidate)
        {
            for (int divisor = 2; divisor * divisor <= candidate; divisor++)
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
