#if HAS_SPAN
namespace PowerSumGen.Runtime
{
    using global::System;
#if HAS_INTRINSICS
    using Avx2 = global::System.Runtime.Intrinsics.X86.Avx2;
    using MemoryMarshal = global::System.Runtime.InteropServices.MemoryMarshal;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
    using Vector256 = global::System.Runtime.Intrinsics.Vector256;
    using Vector512 = global::System.Runtime.Intrinsics.Vector512;
#endif

    /// <summary>The span form on long: one pass to check every x, so that a failure writes nothing, then one to sum.</summary>
    internal static class Int64Spans<TTable>
        where TTable : struct, ISumTable
    {
        public static void Sum(int n, ReadOnlySpan<long> x, Span<long> destination)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            SpanArguments.CheckDestination(x, destination);
#if HAS_INTRINSICS
            if (Vector512.IsHardwareAccelerated)
            {
                Sum<Int64Lanes512>(n, x, destination, width: 8);
                return;
            }

            if (Vector256.IsHardwareAccelerated && Avx2.IsSupported)
            {
                Sum<Int64Lanes256>(n, x, destination, width: 4);
                return;
            }

            Sum<Int64Lane>(n, x, destination, width: 1);
#else
            // Mono keeps no struct in a register, so there plain loops beat lanes.
            SpanArguments.CheckEachFits(n, x, default(TTable).LargestInt64[n]);
            if (!TryWithoutFormula(n, x, destination))
            {
                EvaluateEach(n, x, destination);
            }
#endif
        }

        public static void SumPastMaxN(int n, ReadOnlySpan<long> x, Span<long> destination)
        {
            int stored = Wrapping.StoredExponent64(n);
            SpanArguments.CheckDestination(x, destination);
            SpanArguments.CheckEachFits(n, x, default(TTable).LargestInt64[stored]);
            for (int i = 0; i < x.Length; i++)
            {
                destination[i] = Wrapping.Sum<TTable>(stored, x[i]);
            }
        }

        // Sum0 is x itself, and the results for a large n are stored.
        private static bool TryWithoutFormula(int n, ReadOnlySpan<long> x, Span<long> destination)
        {
            if (n == 0)
            {
                x.CopyTo(destination);
                return true;
            }

            if (n < Wrapping.FirstLookedUp64)
            {
                return false;
            }

            int origin = default(TTable).Origins64[n];
            for (int i = 0; i < x.Length; i++)
            {
                destination[i] = Wrapping.LookUp<TTable>(origin, n, x[i]);
            }

            return true;
        }

#if !HAS_INTRINSICS
        private static void EvaluateEach(int n, ReadOnlySpan<long> x, Span<long> destination)
        {
            long[] values = default(TTable).Values64;
            int origin = default(TTable).Origins64[n];
            long cubic = values[origin], quadratic = values[origin + 1], linear = values[origin + 2];
            for (int i = 0; i < x.Length; i++)
            {
                destination[i] = Wrapping.Form(n, x[i], cubic, quadratic, linear);
            }
        }
#else
        // Inlined into a short caller, this could use up what the JIT allows there, and the operations on lanes would stay calls.
        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static void Sum<T>(int n, ReadOnlySpan<long> x, Span<long> destination, int width)
            where T : struct, IInt64Lanes<T>
        {
            int tail = x.Length & -width;
            if (!AllFit<T>(n, x) || !AllFit<Int64Lane>(n, x.Slice(tail)))
            {
                SpanArguments.CheckEachFits(n, x, default(TTable).LargestInt64[n]);
            }

            if (!TryWithoutFormula(n, x, destination))
            {
                Evaluate<T>(n, x, destination);
                Evaluate<Int64Lane>(n, x.Slice(tail), destination.Slice(tail));
            }
        }

        private static bool AllFit<T>(int n, ReadOnlySpan<long> x)
            where T : struct, IInt64Lanes<T>
        {
            T largest = default(T).Broadcast(default(TTable).LargestInt64[n]);
            T smallest = default(T).Broadcast(~default(TTable).LargestInt64[n]);
            T margins = default(T);
            ReadOnlySpan<T> source = MemoryMarshal.Cast<long, T>(x);
            for (int i = 0; i < source.Length; i++)
            {
                T value = source[i];
                margins = margins.Or(largest.Minus(value).Or(value.Minus(smallest)));
            }

            return !margins.AnyNegative;
        }

        private static void Evaluate<T>(int n, ReadOnlySpan<long> x, Span<long> destination)
            where T : struct, IInt64Lanes<T>
        {
            ReadOnlySpan<long> coefficients = default(TTable).Values64.Slice(default(TTable).Origins64[n], 3);
            T cubic = default(T).Broadcast(coefficients[0]);
            T quadratic = default(T).Broadcast(coefficients[1]);
            T linear = default(T).Broadcast(coefficients[2]);
            T one = default(T).Broadcast(1);
            ReadOnlySpan<T> source = MemoryMarshal.Cast<long, T>(x);
            Span<T> target = MemoryMarshal.Cast<long, T>(destination).Slice(0, source.Length);
            for (int i = 0; i < source.Length; i++)
            {
                // For every x whose sum fits a long, x(x + 1) is below 2^64. From n = 2 on x fits an int, and from n = 3 on T is below 2^32.
                T value = source[i];
                T next = value.Plus(one);
                T t = (n < 2 ? value.Times(next) : value.TimesInts(next)).Half();
                T sum = n < 3 ? linear.Times(t) : cubic.TimesNarrow(t).Plus(quadratic).TimesNarrow(t).Plus(linear).TimesNarrow(t);
                target[i] = (n & 1) == 0 ? sum.Times(value.Plus(next)) : sum;
            }
        }
#endif
    }
}
#endif
