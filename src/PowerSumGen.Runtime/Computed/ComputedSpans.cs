#if HAS_SPAN
namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>The span forms past a table's maxN.</summary>
    internal static class ComputedSpans
    {
        public static void Sum(int n, ReadOnlySpan<long> x, Span<long> destination)
        {
            long largest = ComputedInt64Sums.InverseSum(n, long.MaxValue);
            SpanArguments.CheckDestination(x, destination);
            SpanArguments.CheckEachFits(n, x, largest);
            for (int i = 0; i < x.Length; i++)
            {
                destination[i] = ComputedInt64Sums.Sum(n, x[i]);
            }
        }

        public static void Sum(int n, ReadOnlySpan<double> x, Span<double> destination)
        {
            Reach.Checked(n, Reach.OfPolynomials);
            SpanArguments.CheckDestination(x, destination);
            for (int i = 0; i < x.Length; i++)
            {
                destination[i] = ComputedSums.Sum(n, x[i]);
            }
        }
    }
}
#endif
