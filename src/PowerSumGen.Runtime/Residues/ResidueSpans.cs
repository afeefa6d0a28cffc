#if HAS_SPAN
namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>The span form of SumMod up to a table's maxN.</summary>
    internal static class ResidueSpans<TTable>
        where TTable : struct, IResidueTable
    {
        // The kernels of a narrow row beat Horner's rule on lanes for a smaller n, or for fewer x.
        private const int FirstOnLanes = 4;
        private const int FewestOnLanes = 256;

        /// <summary>It is inlined, so that a short span gets the same kernel as a single call with constant arguments.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void SumMod(int n, ReadOnlySpan<long> x, long modulus, Span<long> destination)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            if (modulus < 1)
            {
                Arguments.ThrowTooSmall("modulus", modulus, 1);
            }

            SpanArguments.CheckDestination(x, destination);
            if (n >= ModularHorner.FirstWideRow ? x.Length > 1 : x.Length >= FewestOnLanes && SuitsLanes(n, modulus))
            {
                ManySums.SumAtEach(n, x, modulus, destination);
                return;
            }

            for (int i = 0; i < x.Length; i++)
            {
                destination[i] = Residues<TTable>.SumMod(n, x[i], modulus);
            }
        }

        private static bool SuitsLanes(int n, long modulus) =>
            n >= FirstOnLanes && BernoulliArrays.SmallPrimeOf(n, (ulong)modulus) == 0;
    }
}
#endif
