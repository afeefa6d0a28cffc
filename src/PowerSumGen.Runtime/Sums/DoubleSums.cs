namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
#if HAS_INTRINSICS
    using AdvSimd = global::System.Runtime.Intrinsics.Arm.AdvSimd;
    using Fma = global::System.Runtime.Intrinsics.X86.Fma;
#endif

    /// <summary>Sums on double, correctly rounded.</summary>
    internal static class DoubleSums<TTable>
        where TTable : struct, ISumTable
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Sum(int n, double x)
        {
            Arguments.CheckN(n, default(TTable).MaxN);

            // Up to n = 3, the sum at a small whole x is a product that fits 53 bits, so nothing is rounded.
            if (n > 0 && n <= 3 && Math.Floor(x) == x && x >= 0 && x <= 1 << (52 / (n + 1)))
            {
                double u = (x * x) + x;
                return n == 1 ? u / 2 : n == 2 ? u * (x + 0.5) / 3 : u * u / 4;
            }

#if HAS_INTRINSICS
            // Asked here as well, so that on other processors the JIT spends none of its inlining budget on dead code.
            if ((Fma.IsSupported || AdvSimd.Arm64.IsSupported) && Factored.Covers(degree: n + 1)
                && Factored.TrySum<TTable, DoubleLane>(n, new DoubleLane(x), out DoubleLane sum))
            {
                return sum.Value;
            }

#endif
            return SumAnyRow(n, x);
        }

        // A sum that fits a long is quicker in integers, and those are the sums that often end in an exact tie.
        [MethodImpl(MethodImplOptions.NoInlining)]
        private static double SumAnyRow(int n, double x) =>
            WholeDoubles.IsWhole(x, WholeDoubles.Largest, out long whole) && Int64Sums<TTable>.TrySum(n, whole, out long sum)
                ? sum
                : RoundedEvaluation.Evaluate(Rows<TTable>.Sum(n), x);
    }
}
