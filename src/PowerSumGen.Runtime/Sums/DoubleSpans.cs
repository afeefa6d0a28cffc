#if HAS_SPAN
namespace PowerSumGen.Runtime
{
    using global::System;
    using MemoryMarshal = global::System.Runtime.InteropServices.MemoryMarshal;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
#if HAS_INTRINSICS
    using Avx512F = global::System.Runtime.Intrinsics.X86.Avx512F;
    using Fma = global::System.Runtime.Intrinsics.X86.Fma;
    using Unsafe = global::System.Runtime.CompilerServices.Unsafe;
    using Vector256 = global::System.Runtime.Intrinsics.Vector256;
    using Vector512 = global::System.Runtime.Intrinsics.Vector512;
#endif

    /// <summary>The span form on double.</summary>
    internal static class DoubleSpans<TTable>
        where TTable : struct, ISumTable
    {
        public static void Sum(int n, ReadOnlySpan<double> x, Span<double> destination)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            SpanArguments.CheckDestination(x, destination);
            int done = 0;
#if HAS_INTRINSICS
#if !IS_OPTIMIZED
            if (Factored.Covers(degree: n + 1))
            {
                // Where nothing is inlined, the flat kernels beat lanes.
                SumEach(n, x, destination);
                return;
            }

#endif
            if (Vector512.IsHardwareAccelerated && Avx512F.IsSupported)
            {
                done = SumVectors<DoubleLanes512>(n, x, destination);
            }
            else if (Vector256.IsHardwareAccelerated && Fma.IsSupported)
            {
                done = SumVectors<DoubleLanes256>(n, x, destination);
            }
            else if (RoundingErrors.IsFused())
            {
                done = SumVectors<DoubleLanes128>(n, x, destination);
            }

#endif
            SumEach(n, x.Slice(done), destination.Slice(done));
        }

        public static void SumPastMaxN(int n, ReadOnlySpan<double> x, Span<double> destination)
        {
            Reach.Checked(n, Reach.OfPolynomials);
            SpanArguments.CheckDestination(x, destination);
            for (int i = 0; i < x.Length; i++)
            {
                destination[i] = DoubleSums<TTable>.SumPastMaxN(n, x[i]);
            }
        }
#if HAS_INTRINSICS

        // Returns how many values filled whole vectors.
        private static int SumVectors<T>(int n, ReadOnlySpan<double> x, Span<double> destination)
            where T : struct, IDoubleLanes<T>
        {
            ReadOnlySpan<T> source = MemoryMarshal.Cast<double, T>(x);
            Span<T> target = MemoryMarshal.Cast<double, T>(destination);
            int width = Unsafe.SizeOf<T>() / sizeof(double);
            for (int i = SumWhileSettled(n, source, target, 0); i < source.Length; i = SumWhileSettled(n, source, target, i + 1))
            {
                SumEach(n, x.Slice(i * width, width), destination.Slice(i * width));
            }

            return source.Length * width;
        }

        // Stops at the first vector with a lane whose rounding is in doubt. With no call inside, the loops stay in registers.
        // They are optimised from the first call, as they are many times slower before that.
        private static int SumWhileSettled<T>(int n, ReadOnlySpan<T> source, Span<T> target, int start)
            where T : struct, IDoubleLanes<T> =>
            Factored.Covers(degree: n + 1) ? ByFactors(n, source, target, start) : ByHorner(Rows<TTable>.Sum(n), source, target, start);

        [@MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        private static int ByFactors<T>(int n, ReadOnlySpan<T> source, Span<T> target, int start)
            where T : struct, IDoubleLanes<T>
        {
            int i = start;
            for (; i < source.Length && Factored.TrySum<TTable, T>(n, source[i], out T sums); i++)
            {
                target[i] = sums;
            }

            return i;
        }

        [@MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        private static int ByHorner<T>(in Polynomial row, ReadOnlySpan<T> source, Span<T> target, int start)
            where T : struct, IDoubleLanes<T>
        {
            int degree = row.Degree;
            ReadOnlySpan<double> terms = row.RoundedTerms;
            int i = start;
            for (; i < source.Length && CompensatedHorner.TryEvaluate(degree, terms, source[i], out T sums); i++)
            {
                target[i] = sums;
            }

            return i;
        }
#endif

        private static void SumEach(int n, ReadOnlySpan<double> x, Span<double> destination)
        {
            for (int i = 0; i < x.Length; i++)
            {
                destination[i] = default(TTable).Sum(n, x[i]);
            }
        }
    }
}
#endif
