namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>first^n + ... + last^n on a fixed-width type, as Sum_n(last) - Sum_n(first - 1).</summary>
    internal static class Ranges
    {
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static T Sum<TSums, T>(TSums sums, int n, T first, T last)
            where TSums : struct, IFixedWidth<T>
            where T : struct, IComparable<T>
        {
            bool fits = sums.TryDifference(n, first, last, out T difference);
            if (last.CompareTo(first) < 0)
            {
                return default(T);
            }

            return fits ? difference : WideDifference(sums, n, first, last);
        }

        // The two sums can be far wider than their difference.
        private static T WideDifference<TSums, T>(TSums sums, int n, T first, T last)
            where TSums : struct, IFixedWidth<T>
            where T : struct, IComparable<T>
        {
            Polynomial row = sums.Row(n);
            Workspace workspace = Workspace.Open();
            WideInteger before = sums.Widen(first, ref workspace);
            before.Add(WideInteger.From(0, 1, negative: false, ref workspace).Magnitude, negative: true);
            WideInteger lower = ExactHorner.Numerator(row, before, 0, ref workspace);
            WideInteger upper = ExactHorner.Numerator(row, sums.Widen(last, ref workspace), 0, ref workspace);

            int capacity = Math.Max(lower.Magnitude.Length, upper.Magnitude.Length) + 1;
            WideInteger difference = WideInteger.Zero(capacity, ref workspace);
            difference.Add(upper.Magnitude, upper.IsNegative);
            difference.Add(lower.Magnitude, !lower.IsNegative);
            difference.DivideExactly(row.Divisors);

            Span<ulong> limbs = difference.Magnitude;
            if (limbs.Length == 0)
            {
                return default(T);
            }

            return limbs.Length <= 2 && sums.TryNarrow(limbs.Length == 2 ? limbs[1] : 0, limbs[0], difference.IsNegative, out T sum)
                ? sum
                : throw Overflow.OfRange(n, first, last, sums.Name, fitsInt128: limbs.Length == 1 || (limbs.Length == 2 && limbs[1] <= long.MaxValue));
        }
    }
}
