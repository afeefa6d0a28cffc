namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>The largest n that each family of methods takes in a table with AnyExponent.</summary>
    internal static class Reach
    {
        public const int OfDenominators = int.MaxValue;

        /// <summary>For the methods that return an array of residues. Their transforms then take up to 2^21 points.</summary>
        public const int OfResidueArrays = 4000000;

        /// <summary>For one exact Bernoulli number, and for an exact sum of few terms.</summary>
        public const int OfSingleNumbers = 1000000;

        /// <summary>For all else that can need a Bernoulli number.</summary>
        public const int OfPolynomials = 10000;

        public static int Checked(int n, int largest) => n >= 0 && n <= largest
            ? n
            : throw new ArgumentOutOfRangeException(
                "n", n, $"n must be from 0 to {largest}, which is as far as AnyExponent goes for this method.");

        /// <summary>Checks n for a sum of fixed width. Past an even lastDistinct, it gives the last n of the same parity.</summary>
        public static int UpToDistinct(int n, int lastDistinct) =>
            Checked(n, OfPolynomials) <= lastDistinct ? n : lastDistinct - (n % 2);
    }
}
