namespace PowerSumGen.Runtime
{
    using Volatile = global::System.Threading.Volatile;

    /// <summary>The polynomials that a large table does not embed. Each is built on first use, and kept.</summary>
    internal static class LateRows<TTable>
        where TTable : struct, IBernoulliTable
    {
        private static Unset<BuiltRow[]> shared;

        public static Polynomial Row(int row)
        {
            BuiltRow[] cache = shared.Value ?? shared.Publish(new BuiltRow[2 * (default(TTable).MaxN + 1)]);
            BuiltRow built = Volatile.Read(ref cache[row]);
            if (built == null)
            {
                // Threads that race here build equal rows, so it does not matter whose is kept.
                IBernoulliSource source = default(StoredBernoulli<TTable>);
                built = new BuiltRow(
                    row % 2 == 0 ? BernoulliFormula.Sum(source, row / 2) : BernoulliFormula.Bernoulli(source, row / 2));
                Volatile.Write(ref cache[row], built);
            }

            return built.Polynomial;
        }
    }
}
