namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Finds the polynomials of a table: in the assembly image, or built on first use and kept.</summary>
    internal static class Rows<TTable>
        where TTable : struct, IBernoulliTable
    {
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Polynomial Sum(int n)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return Row(2 * n, n + 1);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Polynomial Bernoulli(int n)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return Row((2 * n) + 1, n);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Polynomial Row(int row, int degree)
        {
            TTable table = default(TTable);
            ReadOnlySpan<ulong> denominators = table.RowDenominators;
            if (row >= denominators.Length)
            {
                return table.LateRow(row);
            }

            int start = table.RowStarts[row];
            int count = table.RowStarts[row + 1] - start;
            return new Polynomial(degree, table.Terms.Slice(start, count), denominators.Slice(row, 1), table.RoundedTerms.Slice(2 * start, 2 * count));
        }
    }
}
