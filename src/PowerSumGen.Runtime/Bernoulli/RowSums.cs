namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
#if HAS_INTRINSICS
    using MemoryMarshal = global::System.Runtime.InteropServices.MemoryMarshal;
#endif

    /// <summary>The exact value of a sum's polynomial at any integer.</summary>
    internal static class RowSums
    {
        // For a longer x, BigInteger's Karatsuba multiplication overtakes the schoolbook loops on limbs.
        private const int LongestInLimbs = 16;

        // So it does once the sum has this many limbs, unless x is so short that the coefficients are most of the work.
        private const int LongestSumInLimbs = 1500;
        private const int LongestShortX = 2;

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static BigInteger At(in Polynomial row, BigInteger x)
        {
            Workspace workspace = Workspace.Open();
            bool isWidened = TryWiden(x, ref workspace, out WideInteger wide);
            int limbs = wide.Magnitude.Length;
            if (!isWidened || (limbs > LongestShortX && row.Degree * limbs > LongestSumInLimbs))
            {
                SumLimit.CheckLength(row.Degree - 1, x);
                return Estrin(row.ToCoefficients(), x) / row.CommonDenominator();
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
