namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
#if HAS_INTRINSICS
    using MemoryMarshal = global::System.Runtime.InteropServices.MemoryMarshal;
#endif

    /// <summary>Sums on BigInteger.</summary>
    internal static class BigIntegerSums<TTable>
        where TTable : struct, ISumTable
    {
        // For a longer x, BigInteger's Karatsuba multiplication overtakes the schoolbook loops on limbs.
        private const int LongestInLimbs = 16;

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static BigInteger Sum(int n, BigInteger x)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            if (!BigIntegers.FitsInt64(x))
            {
                return n == 0 ? x : SumAnywhere(n, x);
            }

            long word = (long)x;
            return Int64Sums<TTable>.TrySum(n, word, out long sum) ? sum : SumAtWord(n, word);
        }

        public static BigInteger SumRange(int n, BigInteger first, BigInteger last)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return last < first ? BigInteger.Zero : Sum(n, last) - Sum(n, first - 1);
        }

        public static BigInteger InverseSum(int n, BigInteger total)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            if (total.Sign < 0)
            {
                throw Arguments.TooSmall("total", total, 0);
            }

            // x^(n+1) <= (n + 1) Sum_n(x) < (x + 1)^(n+1), so the answer is this root or the number before it.
            BigInteger root = Inverses.Root(total * (n + 1), n + 1);
            return Sum(n, root) <= total ? root : root - 1;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static BigInteger SumAtWord(int n, long x)
        {
            // Sum_n(-x - 1) = (-1)^(n+1) Sum_n(x).
            ulong reflected = (ulong)(x < 0 ? ~x : x);
            bool negative = x < 0 && n % 2 == 0;
            Workspace workspace = Workspace.Open();
            if (n < Wrapping.FirstLookedUp64 && reflected <= WideCubic.LargestX)
            {
                Span<ulong> limbs = workspace.Take(WideCubic.Capacity);
                if (WideCubic.TrySum<TTable>(limbs, n, reflected))
                {
                    return BigIntegers.FromLimbs(new WideInteger(limbs, limbs.Length, negative).Magnitude, negative);
                }
            }

            return reflected > (ulong)n ? SumAboveDegree(n, reflected, negative, ref workspace) : SumAnywhere(n, x);
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static BigInteger SumAboveDegree(int n, ulong x, bool negative, ref Workspace workspace)
        {
            Polynomial row = Rows<TTable>.Sum(n);
            return BigIntegers.FromLimbs(WordHorner.Sum(workspace.Take(row.Capacity(1)), x, row), negative);
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static BigInteger SumAnywhere(int n, BigInteger x)
        {
            Polynomial row = Rows<TTable>.Sum(n);
            Workspace workspace = Workspace.Open();
            if (!TryWiden(x, ref workspace, out WideInteger wide))
            {
                return Estrin(row.ToCoefficients(), x) / Denominators<TTable>.Denominator(n);
            }

            WideInteger sum = ExactHorner.Numerator(row, wide, 0, ref workspace);
            sum.DivideExactly(row.Divisors);
            return BigIntegers.FromLimbs(sum.Magnitude, sum.IsNegative);
        }

        private static bool TryWiden(BigInteger x, ref Workspace workspace, out WideInteger wide)
        {
            BigInteger magnitude = BigInteger.Abs(x);
            if (magnitude <= ulong.MaxValue)
            {
                wide = WideInteger.From(0, (ulong)magnitude, x.Sign < 0, ref workspace);
                return true;
            }

#if HAS_INTRINSICS
            if (BitConverter.IsLittleEndian)
            {
                Span<ulong> direct = workspace.Take(LongestInLimbs);
                direct.Clear();
                bool fits = magnitude.TryWriteBytes(MemoryMarshal.AsBytes(direct), out int _, isUnsigned: true);
                wide = new WideInteger(direct, direct.Length, x.Sign < 0);
                return fits;
            }

#endif
            ulong[] limbs = IntegerTableBuilder.ToLimbs(magnitude);
            wide = new WideInteger(new Span<ulong>(limbs, 0, limbs.Length), limbs.Length, x.Sign < 0);
            return limbs.Length <= LongestInLimbs;
        }

        // Estrin's scheme pairs off neighbouring terms, so the long products are between numbers of like size.
        private static BigInteger Estrin(BigInteger[] terms, BigInteger x)
        {
            for (int count = terms.Length; count > 1; count = (count + 1) / 2)
            {
                for (int i = 0; i < count; i += 2)
                {
                    terms[i / 2] = i + 1 < count ? terms[i] + (terms[i + 1] * x) : terms[i];
                }

                if (count > 2)
                {
                    x *= x;
                }
            }

            return terms[0];
        }
    }
}
