namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>Reads a narrow row of a table, for an n that the caller has checked.</summary>
    internal static class NarrowRows<TTable>
        where TTable : struct, IResidueTable
    {
        /// <summary>It has no RoundedTerms.</summary>
        public static Polynomial Sum(int n)
        {
            TTable table = default(TTable);
            int row = table.RowOfSum(n), start = table.RowStarts[row];
            IntegerTable terms = table.Terms.Slice(start, table.RowStarts[row + 1] - start);
            return new Polynomial(n + 1, terms, table.RowDenominators.Slice(row, 1), default(ReadOnlySpan<double>));
        }

        /// <summary>The coefficients of Sum_n(x), modulo a number with no prime up to n + 1.</summary>
        public static long[] CoefficientsModulo(int n, long modulus)
        {
            Polynomial row = Sum(n);
            ulong inverse = InverseOf(row.Divisors[0], modulus);
            long[] coefficients = new long[n + 2];
            for (int power = n + 1, i = 0; power > 0; power -= Polynomial.Gap(n + 1, power), i++)
            {
                coefficients[power] = Scaled(SizeOf(row, i), row.Terms.IsNegative(i), inverse, modulus);
            }

            return coefficients;
        }

        /// <summary>
        /// For an even n, B_n is the coefficient of x in Sum_n(x). The modulus shares no prime with its denominator.
        /// </summary>
        public static long EvenNumberModulo(int n, long modulus)
        {
            Polynomial row = Sum(n);
            int linear = n == 0 ? 0 : (n / 2) + 1;
            ulong size = SizeOf(row, linear), common = Euclid.CommonFactor(size, row.Divisors[0]);
            return Scaled(size / common, row.Terms.IsNegative(linear), InverseOf(row.Divisors[0] / common, modulus), modulus);
        }

        private static ulong SizeOf(in Polynomial row, int term) =>
            row.Terms.Magnitude(term).Length == 0 ? 0 : row.Terms.Magnitude(term)[0];

        private static ulong InverseOf(ulong denominator, long modulus) =>
            Euclid.Invert(default(WordWidth), denominator % (ulong)modulus, (ulong)modulus) % (ulong)modulus;

        private static long Scaled(ulong size, bool isNegative, ulong factor, long modulus)
        {
            new WordDivisor((ulong)modulus).Divide(Word.MultiplyHigh(size, factor), unchecked(size * factor), out ulong residue);
            return Mirror.Signed((long)residue, isNegative, modulus);
        }
    }
}
