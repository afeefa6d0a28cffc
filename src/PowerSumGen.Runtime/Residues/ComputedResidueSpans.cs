#if HAS_SPAN
namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>The span form of SumMod past a table's maxN.</summary>
    internal static class ComputedResidueSpans
    {
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static void SumMod(int n, ReadOnlySpan<long> x, long modulus, Span<long> destination)
        {
            Reach.Checked(n, int.MaxValue);
            if (modulus < 1)
            {
                throw Arguments.TooSmall("modulus", modulus, 1);
            }

            SpanArguments.CheckDestination(x, destination);
            if (x.Length > 1)
            {
                ManySums.SumAtEach(n, x, modulus, destination);
            }
            else if (x.Length == 1)
            {
                destination[0] = ComputedResidues.SumMod(n, x[0], modulus);
            }
        }
    }
}
#endif
