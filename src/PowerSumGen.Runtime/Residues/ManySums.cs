#if HAS_SPAN
namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// SumMod at many x, for n of at least 1 and arguments that the caller has checked. The x share all that they can.
    /// </summary>
    internal static class ManySums
    {
        // From this many x on, it pays to work out the coefficients. Fewer share a sieve, and are each interpolated.
        private const int FewestForCoefficients = 64;

        // The x go through in batches of this many, or of n if that is more, as each batch starts with work of that size.
        private const int ShortestBatch = 512;

        [@MethodImpl(Compiling.HotLoop)]
        public static void SumAtEach(int n, ReadOnlySpan<long> x, long modulus, Span<long> destination)
        {
            int batch = Math.Min(x.Length, Math.Max(ShortestBatch, n));
            SplitSum<WordWidth, ulong> sum = new SplitSum<WordWidth, ulong>(batch + Cells.Spare);
            sum.Split(n, LargestReflected(x), (ulong)modulus);

            bool byHorner = x.Length >= FewestForCoefficients && n <= Reach.OfResidueArrays && !sum.HasFewTerms && sum.Rest > 1;
            long[] coefficients = byHorner ? BernoulliArrays.AllCoefficients(n, (long)sum.Rest) : Array.Empty<long>();
            ulong[] terms = new ulong[coefficients.Length];
            for (int start = 0, count; start < x.Length; start += count)
            {
                count = Math.Min(batch, x.Length - start);
                ReflectAll(x.Slice(start, count), sum.Join.UpperEnds);
                if (byHorner)
                {
                    default(WordWidth).Run(
                        sum.Rest, count, new HornerOnLanes(coefficients, terms, sum.Join.UpperEnds, sum.Join.Sums, count));
                    sum.AddSmallParts(count, known: sum.Rest);
                }
                else
                {
                    sum.SumAllParts(count);
                }

                ReflectBack(
                    x.Slice(start, count), sum.Join.Sums, negatedModulo: n % 2 == 0 ? modulus : 0, destination.Slice(start, count));
            }
        }

        // Sum_n(-x - 1) = (-1)^(n+1) Sum_n(x).
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Reflect(long x) => unchecked((ulong)(x ^ (x >> 63)));

        // Once it is too large for the terms to be added up, no larger x changes the route.
        [@MethodImpl(Compiling.HotLoop)]
        private static ulong LargestReflected(ReadOnlySpan<long> x)
        {
            ulong largest = 0;
            for (int i = 0; i < x.Length && largest <= WorkLimit.MostBases; i++)
            {
                largest = Math.Max(largest, Reflect(x[i]));
            }

            return largest;
        }

        [@MethodImpl(Compiling.HotLoop)]
        private static void ReflectAll(ReadOnlySpan<long> x, ulong[] upperEnds)
        {
            for (int i = 0; i < x.Length; i++)
            {
                upperEnds[i] = Reflect(x[i]);
            }
        }

        // The sum at a negative x is negated, unless negatedModulo is 0.
        [@MethodImpl(Compiling.HotLoop)]
        private static void ReflectBack(ReadOnlySpan<long> x, ulong[] sums, long negatedModulo, Span<long> destination)
        {
            for (int i = 0; i < x.Length; i++)
            {
                long sum = unchecked((long)sums[i]);
                destination[i] = x[i] < 0 && negatedModulo != 0 && sum != 0 ? negatedModulo - sum : sum;
            }
        }
    }
}
#endif
