#if HAS_SPAN
namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>The span forms past a table's maxN.</summary>
    internal static class ComputedSpans<TTable>
        where TTable : struct, ISumTable
    {
        public static void Sum(int n, ReadOnlySpan<long> x, Span<long> destination)
        {
            int stored = ExtendedInt64Sums<TTable>.StoredExponent(n);
            SpanArguments.CheckDestination(x, destination);
            SpanArguments.CheckEachFits(n, x, default(TTable).LargestInt64[stored]);
            for (int i = 0; i < x.Length; i++)
            {
                destination[i] = Wrapping.Sum<TTable>(stored, x[i]);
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
