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
            // Point 0 has no power, and its weight is After_0.
            PointRun<T> all = FromOne(modulus, n, u, scratch);
            T before = modulus.Multiply(u, modulus.Of((ulong)Interpolation.LastPoint(n)));
            all.Value = modulus.Multiply(before, all.Value);
            all.Weights = modulus.Add(modulus.Multiply(before, all.Weights), all.After);
            return all;
        }

        /// <summary>The points from 1 to m. Shares is not set.</summary>
        public static PointRun<T> FromOne(TModulus modulus, int n, T u, ResidueScratch scratch)
        {
            int m = Interpolation.LastPoint(n);
            if (modulus.Lanes == 1)
            {
                return Walk(modulus, n, u, first: 1, length: m, stride: 0, scratch);
            }

            // The first few points do not fill the lanes, so every lane takes them all.
            int length = m / modulus.Lanes, leftOver = m % modulus.Lanes;
            PointRun<T> head = Walk(modulus, n, u, first: 1, leftOver, stride: 0, scratch);
            return Merge(modulus, head, Walk(modulus, n, u, first: leftOver + 1, length, stride: length, scratch), scratch.Staging);
        }

        // Lane l starts at the point first + l * stride. Horner's rule applies After_i as it goes.
        [@MethodImpl(Compiling.HotLoop)]
        private static PointRun<T> Walk(TModulus modulus, int n, T u, int first, int length, int stride, ResidueScratch scratch)
        {
            ulong[] powers = scratch.Powers;
            T one = modulus.Of(1), minusOne = modulus.Subtract(default(T), one), minusTwo = modulus.Add(minusOne, minusOne);
            T last = modulus.Of((ulong)Interpolation.LastPoint(n));
            T point = Cells.Progression<TModulus, T>(modulus, first, stride, scratch.Staging), next = modulus.Add(point, one);
            T distance = modulus.Subtract(u, modulus.Multiply(point, next));

            // These count 2i + 1, m - i and -(m + i + 1). On lanes they drift by less than half the modulus, so they stay loose.
            T odd = modulus.Add(point, next);
            T falling = modulus.Subtract(last, point);
            T rising = modulus.Subtract(default(T), modulus.Add(last, next));
            T before = one, after = one;
            T sumOfPowers = default(T), weights = default(T), value = default(T), shares = default(T);
            bool isEven = (n & 1) == 0;
            for (int i = first, end = first + length; i < end; i = unchecked(i + 1))
            {
                // The three sums are kept negated, so that each step is one subtraction.
                T factor = modulus.Multiply(distance, rising);
                T weight = modulus.Multiply(before, odd);
                T share = isEven ? before : weight;
                sumOfPowers = modulus.Add(sumOfPowers, modulus.Read(powers, i, stride));
                value = modulus.SubtractLoosely(modulus.Multiply(value, factor), modulus.Multiply(sumOfPowers, share));
                weights = modulus.SubtractLoosely(modulus.Multiply(weights, factor), weight);
                after = modulus.Multiply(after, factor);
                if (modulus.Lanes > 1)
                {
                    shares = modulus.SubtractLoosely(modulus.Multiply(shares, factor), share);
                }

                before = modulus.Multiply(before, modulus.Multiply(distance, falling));
                distance = modulus.Subtract(distance, modulus.SubtractLoosely(odd, minusOne));
                odd = modulus.SubtractLoosely(odd, minusTwo);
                falling = modulus.SubtractLoosely(falling, one);
                rising = modulus.SubtractLoosely(rising, one);
            }

            return new PointRun<T>
            {
                Before = before,
                After = after,
                SumOfPowers = sumOfPowers,
                Weights = modulus.Subtract(default(T), weights),
                Value = modulus.Subtract(default(T), value),
                Shares = modulus.Subtract(default(T), shares),
            };
        }

        // Appends the run of each lane in turn to the head.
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
    }
}
