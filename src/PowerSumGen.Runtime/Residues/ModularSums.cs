namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// SumMod at one x, for any modulus. It may share factors with d_n. A narrow row of the table is evaluated,
    /// and for every later n the sum is computed without one.
    /// </summary>
    internal static class ModularSums
    {
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static long SumMod<TTable>(int n, long x, long modulus)
            where TTable : struct, IResidueTable =>
            unchecked(x >= 0 && modulus > 0 ? (long)default(TTable).SumMod(n, (ulong)x, (ulong)modulus) : Mirrored<TTable>(n, x, modulus));

        /// <summary>For whatever a table's own kernels leave over.</summary>
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong Unsigned<TTable>(int n, ulong x, ulong modulus)
            where TTable : struct, IResidueTable
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            Arguments.CheckModulus(modulus);
            return ModularHorner.TryEvaluate<TTable>(n, x, modulus, out ulong residue) ? residue : JoinParts<TTable>(n, x, modulus);
        }

        public static BigInteger SumMod<TTable>(int n, BigInteger x, BigInteger modulus)
            where TTable : struct, IResidueTable
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            CheckAnyModulus(modulus);
            return modulus <= ulong.MaxValue
                ? ByPeriods<TTable>(n, x, (ulong)modulus)
                : RowResidue.Of(NarrowRows<TTable>.Sum(n), x, modulus);
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong ComputeSumMod(int n, ulong x, ulong modulus)
        {
            Reach.Checked(n, int.MaxValue);
            Arguments.CheckModulus(modulus);
            SplitSum<WordWidth, ulong> sum = KeptScratch.For(n);
            sum.Plan(new Demand(n, x, count: 1), modulus);
            return sum.At(x);
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static long ComputeSumMod(int n, long x, long modulus)
        {
            Reach.Checked(n, int.MaxValue);
            Arguments.CheckModulus(modulus);
            return Mirror.SumAt(n, x, ComputeSumMod(n, Mirror.ImageOf(x), (ulong)modulus), modulus);
        }

        public static BigInteger ComputeSumMod<TExact>(int n, BigInteger x, BigInteger modulus)
            where TExact : struct, IExactRoute
        {
            Reach.Checked(n, int.MaxValue);
            CheckAnyModulus(modulus);
            BigInteger image = x.Sign < 0 ? -x - 1 : x;
            BigInteger sum = image <= ulong.MaxValue && modulus <= ulong.MaxValue
                ? ComputeSumMod(n, (ulong)image, (ulong)modulus)
                : Routes.SumOfAnyLength<TExact>(n, image, modulus);
            return x.Sign < 0 && n % 2 == 0 && !sum.IsZero ? modulus - sum : sum;
        }

        private static void CheckAnyModulus(BigInteger modulus)
        {
            if (modulus.Sign < 1)
            {
                throw Arguments.TooSmall("modulus", Messages.Shown(modulus), 1);
            }
        }

        // For a negative x, or a modulus that is not positive and so throws. Sum_0 alone is one more at the image of x.
        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static long Mirrored<TTable>(int n, long x, long modulus)
            where TTable : struct, IResidueTable
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            Arguments.CheckModulus(modulus);
            return Mirror.SumAt(n, x, default(TTable).SumMod(n, Mirror.ImageOf(x) + (n == 0 ? 1UL : 0UL), (ulong)modulus), modulus);
        }

        // The terms repeat with the modulus as their period, so each whole period adds the same.
        private static BigInteger ByPeriods<TTable>(int n, BigInteger x, ulong modulus)
            where TTable : struct, IResidueTable
        {
            TTable table = default(TTable);
            if (x.Sign >= 0 && x <= ulong.MaxValue)
            {
                return table.SumMod(n, (ulong)x, modulus);
            }

            if (x.Sign < 0 && x >= long.MinValue && modulus <= long.MaxValue)
            {
                return Mirrored<TTable>(n, (long)x, (long)modulus);
            }

            BigInteger rest = BigIntegers.Modulo(x, modulus);
            BigInteger ofPeriods = (x - rest) / modulus * table.SumMod(n, modulus, modulus);
            return BigIntegers.Modulo(ofPeriods + table.SumMod(n, (ulong)rest, modulus), modulus);
        }

        // 10^18 is too wide for Horner's rule, but its odd part is not, and the rest is a power of two. PartJoin would take
        // longer to join these two than they take to sum, and a small table has none of its code.
        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static ulong JoinParts<TTable>(int n, ulong x, ulong modulus)
            where TTable : struct, IResidueTable
        {
            int zeros = Word.TrailingZeros(modulus);
            if (zeros == 0)
            {
                return ReduceExactSum(NarrowRows<TTable>.Sum(n), x, modulus);
            }

            unchecked
            {
                ulong odd = modulus >> zeros, lowBits = (1UL << zeros) - 1;
                ulong residue = odd == 1 ? 0 : Unsigned<TTable>(n, x, odd);
                ulong steps = (ModularHorner.LowWord(NarrowRows<TTable>.Sum(n), x) - residue) * Word.Inverse(odd);
                return residue + (odd * (steps & lowBits));
            }
        }

        // Out of line, or every call would have to clear its large frame.
        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static ulong ReduceExactSum(in Polynomial row, ulong x, ulong modulus)
        {
            Workspace workspace = Workspace.Open();
            WideInteger sum = ExactHorner.Numerator(row, WideInteger.From(0, x, negative: false, ref workspace), 0, ref workspace);
            sum.DivideExactly(row.Divisors);
            return Limbs.Divide(sum.Magnitude, modulus);
        }
    }
}
