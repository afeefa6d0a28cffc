namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>The largest n that each family of methods takes in a table with AnyExponent.</summary>
    internal static class Reach
    {
        public const int OfDenominators = int.MaxValue;

        public const int OfResidues = 10000000;

        /// <summary>For all that can need a Bernoulli number.</summary>
        public const int OfPolynomials = 10000;

        public static void Check(int n, int largest)
        {
            if (n < 0 || n > largest)
            {
                throw new ArgumentOutOfRangeException("n", n, $"n must be from 0 to {largest}, the limit of this method with AnyExponent.");
            }
        }
    }
}
