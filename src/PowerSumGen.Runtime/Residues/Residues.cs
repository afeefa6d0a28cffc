namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sums modulo any modulus. It may share factors with d_n.</summary>
    internal static class Residues<TTable>
        where TTable : struct, IResidueTable
    {
        // The exact sum takes n times the square of the words of x for each coefficient. Above this, reducing each step is faster.
        private const int MostExactWork = 128;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long SumMod(int n, long x, long modulus) =>
            unchecked(x >= 0 && modulus > 0 ? (long)default(TTable).SumMod(n, (ulong)x, (ulong)modulus) : Signed(n, x, modulus));

        /// <summary>For whatever a table's own kernels leave over, among the rows that ModularHorner takes.</summary>
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong Unsigned(int n, ulong x, ulong modulus)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return modulus < 1 ? throw Arguments.TooSmall("modulus", modulus, 1)
                : ModularHorner.TryEvaluate<TTable>(n, x, modulus, out ulong residue) ? residue
                : JoinParts(n, x, modulus);
        }

        public static BigInteger SumMod(int n, BigInteger x, BigInteger modulus)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            if (modulus.Sign < 1)
            {
                throw Arguments.TooSmall("modulus", modulus, 1);
            }

            if (modulus <= ulong.MaxValue)
            {
                return AnyUpperEnd.ByPeriods<TTable>(n, x, (ulong)modulus);
            }

            // The numerator modulo d_n * modulus settles the sum modulo modulus.
            Polynomial row = default(TTable).SumRow(n);
            BigInteger denominator = row.CommonDenominator();
            BigInteger period = denominator * modulus;
            BigInteger reduced = x % period;
            double words = BigInteger.Log(BigInteger.Abs(reduced) + 1, 2) / 64;
            if (n * words * words <= MostExactWork)
            {
                return BigIntegers.Modulo(RowSums.At(row, reduced), modulus);
            }

            BigInteger[] coefficients = row.ToCoefficients();
            BigInteger numerator = BigInteger.Zero;
            for (int power = n + 1; power >= 0; power--)
            {
                numerator = ((numerator * reduced) + coefficients[power]) % period;
            }

            return BigIntegers.Modulo(numerator, period) / denominator;
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static long Signed(int n, long x, long modulus)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return AnyUpperEnd.Reflected<TTable>(n, x, modulus);
        }

        // 10^18 is too wide for Horner's rule, but its odd part is not, and the rest is a power of two. PartJoin would take
        // longer to join these two than they take to sum, and a small table has none of its code.
        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static ulong JoinParts(int n, ulong x, ulong modulus)
        {
            int zeros = Word.TrailingZeros(modulus);
            if (zeros == 0)
            {
                return ReduceExactSum(n, x, modulus);
            }

            unchecked
            {
                ulong odd = modulus >> zeros, lowBits = (1UL << zeros) - 1;
                ulong residue = odd == 1 ? 0 : Unsigned(n, x, odd);
                ulong steps = (ModularHorner.LowWord(default(TTable).SumRow(n), x) - residue) * Word.Inverse(odd);
                return residue + (odd * (steps & lowBits));
            }
        }

        // Out of line, or every call would have to clear its large frame.
        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static ulong ReduceExactSum(int n, ulong x, ulong modulus)
        {
            Polynomial row = default(TTable).SumRow(n);
            Workspace workspace = Workspace.Open();
            WideInteger sum = ExactHorner.Numerator(row, WideInteger.From(0, x, negative: false, ref workspace), 0, ref workspace);
            sum.DivideExactly(row.Divisors);
            return Limbs.Divide(sum.Magnitude, modulus);
        }
    }
}
