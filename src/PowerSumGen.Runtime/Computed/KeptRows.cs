namespace PowerSumGen.Runtime
{
    using global::System;
    using Volatile = global::System.Threading.Volatile;

    /// <summary>
    /// The polynomials that calls past maxN have built, numbered as in IBernoulliTable. The largest takes 33 MB.
    /// </summary>
    internal static class KeptRows
    {
        private const long MostBytes = 128000000;

        private static readonly BuiltRow[] Built = new BuiltRow[2 * (Reach.OfPolynomials + 1)];

        private static long keptBytes;

        public static Polynomial OfSum(int n) => Row(2 * n);

        public static Polynomial OfBernoulli(int n) => Row((2 * n) + 1);

        private static Polynomial Row(int row)
        {
            BuiltRow built = Volatile.Read(ref Built[row]);
            if (built == null)
            {
                built = new BuiltRow(
                    row % 2 == 0 ? ComputedBernoulli.SumFormula(row / 2) : ComputedBernoulli.PolynomialFormula(row / 2));
                Keep(row, built);
            }

            return built.Polynomial;
        }

        // When they no longer fit, all are dropped: those that are still in use come back with their next call.
        private static void Keep(int row, BuiltRow built)
        {
            lock (Built)
            {
                if (keptBytes + built.Bytes > MostBytes)
                {
                    Array.Clear(Built, 0, Built.Length);
                    keptBytes = 0;
                }

                if (Built[row] == null)
                {
                    keptBytes += built.Bytes;
                    Volatile.Write(ref Built[row], built);
                }
            }
        }
    }
}
