#if HAS_SPAN
namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

    /// <summary>
    /// SumMod at many x past the narrow rows, for arguments that the caller has checked. The x that are near 0 may share one table
    /// of running sums, while the far ones take another route.
    /// </summary>
    internal static class NearAndFar
    {
        // An x that can be added up has at most this many bits.
        private const int MostBitsOfNear = 24;

        [@MethodImpl(Compiling.HotLoop)]
        public static void SumAtEach(int n, ReadOnlySpan<long> x, long modulus, Span<long> destination)
        {
            Demand near = ChooseNear(n, x, out ulong largest);
            if (near.Count == 0 || near.Count == x.Length)
            {
                ManySums.BySplit(new Demand(n, largest, x.Length), x, modulus, destination);
                return;
            }

            long[] nearOnes = new long[near.Count], farOnes = new long[x.Length - near.Count];
            for (int i = 0, nearCount = 0; i < x.Length; i++)
            {
                if (Mirror.ImageOf(x[i]) <= near.LargestX)
                {
                    nearOnes[nearCount++] = x[i];
                }
                else
                {
                    farOnes[i - nearCount] = x[i];
                }
            }

            ManySums.BySplit(new Demand(n, largest, farOnes.Length), farOnes, modulus, farOnes);
            ManySums.BySplit(near, nearOnes, modulus, nearOnes);
            for (int i = 0, nearCount = 0; i < x.Length; i++)
            {
                destination[i] = Mirror.ImageOf(x[i]) <= near.LargestX ? nearOnes[nearCount++] : farOnes[i - nearCount];
            }
        }

        // The near x are those of up to some length in bits: the length that makes both groups together cheapest.
        [@MethodImpl(Compiling.HotLoop)]
        private static Demand ChooseNear(int n, ReadOnlySpan<long> x, out ulong largest)
        {
            int[] counts = new int[MostBitsOfNear + 1];
            ulong[] largestOfLength = new ulong[MostBitsOfNear + 1];
            ulong largestOfAll = 0;
            for (int i = 0; i < x.Length; i++)
            {
                ulong image = Mirror.ImageOf(x[i]);
                largestOfAll = Math.Max(largestOfAll, image);
                if (image <= WorkLimit.MostBases)
                {
                    int bits = 64 - Word.LeadingZeros(image);
                    counts[bits]++;
                    largestOfLength[bits] = Math.Max(largestOfLength[bits], image);
                }
            }

            largest = largestOfAll;
            Demand best = default(Demand);
            double least = CostOf(new Demand(n, largest, x.Length));
            for (int bits = 0, count = 0; bits <= MostBitsOfNear; bits++)
            {
                count += counts[bits];
                Demand near = new Demand(n, largestOfLength[bits], count);
                double cost = counts[bits] == 0 ? least : CostOf(near) + CostOf(new Demand(n, largest, x.Length - count));
                best = cost < least ? near : best;
                least = Math.Min(least, cost);
            }

            return best;
        }

        private static double CostOf(in Demand demand)
        {
            Routes.Choose(demand, default(PrimePower), words: 1, out double cost);
            return demand.Count == 0 ? 0 : cost;
        }
    }
}
#endif
