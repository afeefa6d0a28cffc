namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>The largest n that each family of methods takes in a table with AnyExponent.</summary>
    internal static class Reach
    {
        public const int OfDenominators = int.MaxValue;

        /// <summary>SumMod goes this far for every x and modulus, and further where ResidueReach allows.</summary>
        public const int OfEveryResidue = 20000000;

        /// <summary>For all that can need a Bernoulli number.</summary>
        public const int OfPolynomials = 10000;

        public static int Checked(int n, int largest) => n >= 0 && n <= largest
            ? n
            : throw new ArgumentOutOfRangeException(
                "n", n, $"n must be from 0 to {largest}, which is as far as AnyExponent goes for this method.");
    }
}
