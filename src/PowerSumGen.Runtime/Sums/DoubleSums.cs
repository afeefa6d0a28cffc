namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
#if HAS_INTRINSICS
    using AdvSimd = global::System.Runtime.Intrinsics.Arm.AdvSimd;
    using Fma = global::System.Runtime.Intrinsics.X86.Fma;
#endif

    /// <summary>Sums on double, correctly rounded. Those that fit a long are quickest in integers, and often end in an exact tie.</summary>
    internal static class DoubleSums<TTable>
        where TTable : struct, ISumTable
    {
        // Beyond this n so few x fit that trying them first would only slow the rest.
        private const int LastOftenWhole = 4;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Sum(int n, double x)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            if (n > 0 && n <= LastOftenWhole && WholeDoubles.IsWhole(x, default(TTable).LargestInt64[n], out long whole))
            {
                return Wrapping.Sum<TTable>(n, whole);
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

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static double SumAnyRow(int n, double x) =>
            WholeDoubles.IsWhole(x, WholeDoubles.Largest, out long whole) && Int64Sums<TTable>.TrySum(n, whole, out long sum)
                ? sum
                : RoundedEvaluation.Evaluate(Rows<TTable>.Sum(n), x);
    }
}
