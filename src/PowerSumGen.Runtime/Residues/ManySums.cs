#if HAS_SPAN
namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

    /// <summary>
    /// SumMod at many x, for n of at least 1 and arguments that the caller has checked. The x share all that they can.
    /// </summary>
    internal static class ManySums
    {
        // The x go through in batches of this many, or of as many as the powers that each batch starts by working out.
        private const int ShortestBatch = 512;

        /// <summary>By Horner's rule, for a modulus that has no prime up to n + 1.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static void ByCoefficients(long[] coefficients, ReadOnlySpan<long> x, long modulus, Span<long> destination)
        {
            int n = coefficients.Length - 2, batch = Math.Min(x.Length, ShortestBatch);
            ulong[] terms = new ulong[coefficients.Length], sums = new ulong[batch + Cells.Spare];
            for (int start = 0, count; start < x.Length; start += count)
            {
                count = Math.Min(batch, x.Length - start);
                MirrorAll(x.Slice(start, count), sums);
                new HornerOnLanes(coefficients, terms, sums, sums, count).RunModulo((ulong)modulus);
                MirrorBack(n, x.Slice(start, count), sums, modulus, destination.Slice(start, count));
            }
        }

        /// <summary>For any modulus. It throws before it writes anything.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static void BySplit(in Demand demand, ReadOnlySpan<long> x, long modulus, Span<long> destination)
        {
            int n = demand.N, powers = demand.LargestX <= WorkLimit.MostBases ? Math.Max(n, (int)demand.LargestX) : n;
            int batch = Math.Min(x.Length, Math.Max(ShortestBatch, powers));
            SplitSum<WordWidth, ulong> sum = new SplitSum<WordWidth, ulong>(batch + Cells.Spare);
            sum.Plan(demand, (ulong)modulus);
            sum.ThrowIfPastLimit();

            bool byHorner = sum.RouteOfRest == Route.Coefficients && sum.Rest > 1;
            long[] coefficients = byHorner ? BernoulliArrays.AllCoefficients(n, (long)sum.Rest) : Array.Empty<long>();
            ulong[] terms = new ulong[coefficients.Length];
            for (int start = 0, count; start < x.Length; start += count)
            {
                count = Math.Min(batch, x.Length - start);
                MirrorAll(x.Slice(start, count), sum.Join.UpperEnds);
                if (byHorner)
                {
                    new HornerOnLanes(coefficients, terms, sum.Join.UpperEnds, sum.Join.Sums, count).RunModulo(sum.Rest);
                    sum.AddSmallParts(count, known: sum.Rest);
                }
                else
                {
                    sum.SumAllParts(count);
                }

                MirrorBack(n, x.Slice(start, count), sum.Join.Sums, modulus, destination.Slice(start, count));
            }
        }

        [@MethodImpl(Compiling.HotLoop)]
        private static void MirrorAll(ReadOnlySpan<long> x, ulong[] upperEnds)
        {
            for (int i = 0; i < x.Length; i++)
            {
                upperEnds[i] = Mirror.ImageOf(x[i]);
            }
        }

        [@MethodImpl(Compiling.HotLoop)]
        private static void MirrorBack(int n, ReadOnlySpan<long> x, ulong[] sums, long modulus, Span<long> destination)
        {
            for (int i = 0; i < x.Length; i++)
            {
                destination[i] = Mirror.SumAt(n, x[i], sums[i], modulus);
            }
        }
    }
}
#endif
