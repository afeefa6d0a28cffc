namespace PowerSumGen.Runtime
{
    /// <summary>As for long, a full table with AnyExponent stores the sums on ulong and Int128 until they begin to repeat.</summary>
    internal static class WideExponents
    {
        /// <summary>Every later even n has the same such sums as this one, and every later odd n as the one before.</summary>
        public const int LastDistinct128 = 128;

        /// <summary>Checks n, and gives an n with the same sums that the table stores.</summary>
        public static int StoredFor(int n) => Reach.UpToDistinct(n, LastDistinct128);
    }
}
