namespace PowerSumGen.Runtime
{
    /// <summary>
    /// Sums past maxN in a table that has only sums on long. From n = 63 on, only the x from -2 to 1 fit, and their
    /// sums depend on whether n is even. So with AnyExponent such a table stores a few more rows, and needs no BigInteger.
    /// </summary>
    internal static class ExtendedInt64Sums<TTable>
        where TTable : struct, IInt64Table
    {
        public static long Sum(int n, long x)
        {
            if (!TrySum(n, x, out long sum))
            {
                default(TTable).ThrowOverflow(n, x, Int64Sums<TTable>.LargestX(StoredRow(n)));
            }

            return sum;
        }

        public static bool TrySum(int n, long x, out long sum) => Int64Sums<TTable>.TrySum(StoredRow(n), x, out sum);

        private static int StoredRow(int n) =>
            Reach.Checked(n, Reach.OfPolynomials) <= Wrapping.LastDistinct64 ? n : Wrapping.LastDistinct64 - (n % 2);
    }
}
