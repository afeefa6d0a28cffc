namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums on BigInteger.</summary>
    internal static class BigIntegerSums<TTable>
        where TTable : struct, ISumTable
    {
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static BigInteger Sum(int n, BigInteger x)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            if (!BigIntegers.FitsInt64(x))
            {
                return n == 0 ? x : RowSums.At(Rows<TTable>.Sum(n), x);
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
            BigInteger root = Inverses.AnswerOrNext(n, total);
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

            return reflected > (ulong)n
                ? SumAboveDegree(n, reflected, negative, ref workspace)
                : RowSums.At(Rows<TTable>.Sum(n), x);
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static BigInteger SumAboveDegree(int n, ulong x, bool negative, ref Workspace workspace)
        {
            Polynomial row = Rows<TTable>.Sum(n);
            return BigIntegers.FromLimbs(WordHorner.Sum(workspace.Take(row.Capacity(1)), x, row), negative);
        }
    }
}
