namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>The one pass of an interpolation. Each lane takes a run of the points, and the runs are then merged.</summary>
    internal static class PointRuns<TModulus, T>
        where TModulus : struct, IModulus<T>
        where T : struct
    {
        /// <summary>The points from 0 to m, once the Powers of scratch are filled. Only Value and Weights are set.</summary>
        public static PointRun<T> OfAll(TModulus modulus, int n, T u, ResidueScratch scratch)
        {
            int m = Interpolation.LastPoint(n);
            T one = modulus.Of(1);
            PointRun<T> zero = new PointRun<T>(before: modulus.Multiply(u, modulus.Of((ulong)m)), after: one, weights: one);
            return modulus.Lanes == 1
                ? Walk(modulus, n, u, zero, first: 1, length: m, stride: 0, scratch)
                : Append(modulus, n, u, zero, scratch);
        }

        /// <summary>Appends the points from 1 to m to a run that stands for point 0. Shares is not set.</summary>
        public static PointRun<T> Append(TModulus modulus, int n, T u, PointRun<T> zero, ResidueScratch scratch)
        {
            int m = Interpolation.LastPoint(n), length = m / modulus.Lanes, leftOver = m % modulus.Lanes;
            T one = modulus.Of(1);
            PointRun<T> empty = new PointRun<T>(before: one, after: one, weights: default(T));

            // The first few points do not fill the lanes, so every lane takes them all.
            PointRun<T> head = leftOver == 0 ? zero : Walk(modulus, n, u, zero, first: 1, leftOver, stride: 0, scratch);
            return Merge(modulus, head, Walk(modulus, n, u, empty, leftOver + 1, length, stride: length, scratch), scratch.Staging);
        }

        // Goes on from a start that has no powers. Lane l takes the points from first + l * stride.
        // Horner's rule applies After_i as it goes.
        [@MethodImpl(Compiling.HotLoop)]
        private static PointRun<T> Walk(
            TModulus modulus, int n, T u, in PointRun<T> start, int first, int length, int stride, ResidueScratch scratch)
        {
            ulong[] powers = scratch.Powers;
            Counters counters = CountersAt(modulus, n, u, first, stride, scratch.Staging);
            T one = counters.One, distance = counters.Distance;
            T odd = counters.Odd, falling = counters.Falling, rising = counters.Rising;
            T before = start.Before, after = start.After, weights = start.Weights;
            T sumOfPowers = default(T), value = default(T), shares = default(T);
            bool isEven = (n & 1) == 0;
            for (int i = first, end = first + length; i < end; i = unchecked(i + 1))
            {
                // This is minus the factor that point i gives to each earlier point.
                T factor = modulus.Multiply(distance, rising);
                T weight = modulus.Multiply(before, odd);
                T share = isEven ? before : weight;
                sumOfPowers = modulus.Add(sumOfPowers, modulus.Read(powers, i, stride));
                value = modulus.SubtractLoosely(modulus.Multiply(sumOfPowers, share), modulus.Multiply(value, factor));
                weights = modulus.SubtractLoosely(weight, modulus.Multiply(weights, factor));
                if (modulus.Lanes > 1 || stride > 0)
                {
                    // Only a merge reads these.
                    after = modulus.Multiply(after, factor);
                    shares = modulus.SubtractLoosely(share, modulus.Multiply(shares, factor));
                }

                before = modulus.Multiply(before, modulus.Multiply(distance, falling));
                T even = modulus.AddLoosely(odd, one);
                distance = modulus.Subtract(distance, even);
                odd = modulus.AddLoosely(even, one);
                falling = modulus.SubtractLoosely(falling, one);
                rising = modulus.AddLoosely(rising, one);
            }

            return new PointRun<T>
            {
                Before = before,
                After = (length & 1) == 0 ? after : modulus.Subtract(default(T), after),
                SumOfPowers = sumOfPowers,
                Weights = weights,
                Value = value,
                Shares = shares,
            };
        }

        // Out of line, as .NET 8 and 9 stop inlining in a method that has too many steps, and that would reach the loop of Walk.
        [@MethodImpl(Compiling.HotLoop)]
        private static Counters CountersAt(TModulus modulus, int n, T u, int first, int stride, ulong[] staging)
        {
            T one = modulus.Of(1), last = modulus.Of((ulong)Interpolation.LastPoint(n));
            T point = Cells.Progression<TModulus, T>(modulus, first, stride, staging), next = modulus.Add(point, one);
            return new Counters
            {
                One = one,
                Distance = modulus.Subtract(u, modulus.Multiply(point, next)),
                Odd = modulus.Add(point, next),
                Falling = modulus.Subtract(last, point),
                Rising = modulus.Add(last, next),
            };
        }

        // Appends the run of each lane in turn to the head.
        [@MethodImpl(Compiling.HotLoop)]
        private static PointRun<T> Merge(TModulus modulus, PointRun<T> head, PointRun<T> runs, ulong[] staging)
        {
            for (int lane = 0; lane < modulus.Lanes; lane++)
            {
                T after = Lane(modulus, runs.After, lane, staging);
                T fromHead = modulus.Multiply(head.SumOfPowers, Lane(modulus, runs.Shares, lane, staging));
                T value = modulus.Add(Lane(modulus, runs.Value, lane, staging), fromHead);
                T weights = Lane(modulus, runs.Weights, lane, staging);
                head.Value = modulus.Add(modulus.Multiply(head.Value, after), modulus.Multiply(head.Before, value));
                head.Weights = modulus.Add(modulus.Multiply(head.Weights, after), modulus.Multiply(head.Before, weights));
                head.SumOfPowers = modulus.Add(head.SumOfPowers, Lane(modulus, runs.SumOfPowers, lane, staging));
                head.Before = modulus.Multiply(head.Before, Lane(modulus, runs.Before, lane, staging));
                head.After = modulus.Multiply(head.After, after);
            }

            return head;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T Lane(TModulus modulus, T all, int lane, ulong[] staging)
        {
            modulus.Write(staging, 0, 1, all);
            return modulus.Read(staging, lane, 0);
        }

        // At point i these are 1, u - u_i, 2i + 1, m - i and m + i + 1. On lanes the last three drift by less than half the
        // modulus, so they stay loose.
        private struct Counters
        {
            public T One, Distance, Odd, Falling, Rising;
        }
    }
}
