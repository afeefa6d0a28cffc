namespace PowerSumGen.Runtime
{
    /// <summary>
    /// Sums on long past maxN. From n = 63 on, only the x from -2 to 1 fit, and their sums depend on whether n is even.
    /// So with AnyExponent a table stores the sums of a few more n, and needs no BigInteger.
    /// </summary>
    internal static class ExtendedInt64Sums<TTable>
        where TTable : struct, IInt64Table
    {
        public static long Sum(int n, long x)
        {
            if (!TrySum(n, x, out long sum))
            {
                default(TTable).ThrowOverflow(n, x, default(TTable).LargestInt64[StoredExponent(n)]);
            }

            return sum;
        }

        public static bool TrySum(int n, long x, out long sum)
        {
            int stored = StoredExponent(n);
            bool fits = Word.Fits(x, default(TTable).LargestInt64[stored]);
            sum = fits ? Wrapping.Sum<TTable>(stored, x) : 0;
            return fits;
        }

        /// <summary>Checks n, and gives an n with the same sums that the table stores.</summary>
        public static int StoredExponent(int n) => Reach.UpToDistinct(n, Wrapping.LastDistinct64);
    }
}
