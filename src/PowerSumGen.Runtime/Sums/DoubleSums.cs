namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums on double, correctly rounded, for whatever a table's own kernels leave over.</summary>
    internal static class DoubleSums<TTable>
        where TTable : struct, ISumTable
    {
        /// <summary>A sum that fits a long is quicker in integers, and those are the sums that often end in an exact tie.</summary>
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static double Sum(int n, double x) =>
            WholeDoubles.IsWhole(x, WholeDoubles.Largest, out long whole) && Int64Sums<TTable>.TrySum(n, whole, out long sum)
                ? sum
                : RoundedEvaluation.Evaluate(Rows<TTable>.Sum(n), x);
    }
}
