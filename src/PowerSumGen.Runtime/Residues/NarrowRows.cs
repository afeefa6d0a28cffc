namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>A table of the level Residues embeds only the narrow rows of the sums. Every later n is interpolated.</summary>
    internal static class NarrowRows<TTable>
        where TTable : struct, IResidueTable
    {
        public static Polynomial Sum(int n)
        {
            TTable table = default(TTable);
            int start = table.RowStarts[n];
            IntegerTable terms = table.Terms.Slice(start, table.RowStarts[n + 1] - start);
            return new Polynomial(n + 1, terms, table.RowDenominators.Slice(n, 1), default(ReadOnlySpan<double>));
        }

        /// <summary>For a table that goes past those rows.</summary>
        public static BigInteger SumMod(int n, BigInteger x, BigInteger modulus) =>
            n >= ModularHorner.FirstWideRow && n <= default(TTable).MaxN
                ? WideResidues.Reduce(n, x, modulus)
                : Residues<TTable>.SumMod(n, x, modulus);
    }
}
