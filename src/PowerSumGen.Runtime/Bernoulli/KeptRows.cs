namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>The rows that all the tables of an assembly share. The largest takes 33 MB.</summary>
    internal static class KeptRows
    {
        // With the numerators and the slots, this stays within 200 MB.
        private const long MostBytes = 160000000;

        private static Unset<RowCache> shared;

        private static RowCache Cache => shared.Value ?? shared.Publish(new RowCache(MostBytes));

        public static Polynomial OfSum(int n) => Row(2 * n);

        public static Polynomial OfBernoulli(int n) => Row((2 * n) + 1);

        /// <summary>Reading a row that is kept is far quicker than its formula. One that is not kept is not built for this.</summary>
        public static BigInteger[] CoefficientsOfRow(int row) =>
            Cache.SlotOf(row).TryRead(out BuiltRow built) ? built.Polynomial.ToCoefficients() : FormulaOf(row).AllCoefficients();

        /// <summary>Whether a call should use the row of Sum_n, if that would save it this much.</summary>
        public static bool IsWorthUsing(int n, double saving)
        {
            RowSlot slot = Cache.SlotOf(2 * n);
            return slot.TryRead(out BuiltRow _) || slot.Repays(saving, Costs.OfRow(n) + KeptNumerators.Cache.CostToFillUpTo(n));
        }

        private static Polynomial Row(int row) =>
            (Cache.SlotOf(row).TryRead(out BuiltRow built) ? built : Cache.Build(row, BuildRow)).Polynomial;

        private static BuiltRow BuildRow(int row) => new BuiltRow(FormulaOf(row));

        private static BernoulliFormula FormulaOf(int row)
        {
            // A formula asks for the numbers one by one, which would start a descent again and again.
            int n = row / 2;
            KeptNumerators.Cache.FillUpTo(n);
            IBernoulliSource source = default(ComputedBernoulli);
            return row % 2 == 0 ? BernoulliFormula.Sum(source, n) : BernoulliFormula.Bernoulli(source, n);
        }
    }
}
