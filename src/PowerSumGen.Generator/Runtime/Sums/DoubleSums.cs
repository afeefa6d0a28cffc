namespace PowerSumGen.Generator.Runtime
{
    using System;
    using System.Runtime.CompilerServices;

    /// <summary>Sums on double, correctly rounded.</summary>
    internal static class DoubleSums<TTable>
        where TTable : struct, ISumTable
    {
        // Whole x goes through the integers where it can: that is quicker, and settles exact ties.
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static double Sum(int n, double x)
        {
            if (WholeDoubles.IsWhole(x, WholeDoubles.Largest, out long whole))
            {
                if (Int64Sums<TTable>.TrySum(n, whole, out long sum))
                {
                    return sum;
                }
#if HAS_INT128

                if (Int128Sums<TTable>.TrySum(n, whole, out Int128 wideSum))
                {
                    return WholeDoubles.Nearest(wideSum);
                }
#endif
            }

            return RoundedEvaluation.Evaluate(Rows<TTable>.Sum(n), x);
        }
    }
}
