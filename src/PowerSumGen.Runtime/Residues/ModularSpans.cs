#if HAS_SPAN
namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>SumMod at each x of a span.</summary>
    internal static class ModularSpans
    {
        // The kernels of a narrow row beat Horner's rule on lanes for a smaller n, or for fewer x.
        private const int FirstOnLanes = 4;
        private const int FewestOnLanes = 256;

        /// <summary>It is inlined, so that a short span gets the same kernel as a single call with constant arguments.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void SumMod<TTable>(int n, ReadOnlySpan<long> x, long modulus, Span<long> destination)
            where TTable : struct, IResidueTable
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            Arguments.CheckModulus(modulus);
            SpanArguments.CheckDestination(x, destination);
            if (x.Length >= FewestOnLanes && SuitsLanes(n, modulus))
            {
                ManySums.ByCoefficients(NarrowRows<TTable>.CoefficientsModulo(n, modulus), x, modulus, destination);
                return;
            }

            for (int i = 0; i < x.Length; i++)
            {
                destination[i] = ModularSums.SumMod<TTable>(n, x[i], modulus);
            }
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static void ComputeSumMod(int n, ReadOnlySpan<long> x, long modulus, Span<long> destination)
        {
            Reach.Checked(n, int.MaxValue);
            Arguments.CheckModulus(modulus);
            SpanArguments.CheckDestination(x, destination);
            if (x.Length > 1)
            {
                NearAndFar.SumAtEach(n, x, modulus, destination);
            }
            else if (x.Length == 1)
            {
                destination[0] = ModularSums.ComputeSumMod(n, x[0], modulus);
            }
        }

        private static bool SuitsLanes(int n, long modulus) =>
            n >= FirstOnLanes && modulus > 1 && ModularBernoulli.SmallPrimeOf(n, (ulong)modulus) == 0;
    }
}
#endif
