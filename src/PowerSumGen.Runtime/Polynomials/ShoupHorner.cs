namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Horner's rule modulo d * modulus, for a narrow row with denominator d, where that period is one word.
    /// Each step multiplies by x or x^2, so Shoup's method can estimate its quotient with one more multiplication.
    /// </summary>
    internal static class ShoupHorner
    {
        /// <summary>Up to here, twice the period, the bias and a term add up to less than 2^64.</summary>
        public const ulong LargestPeriod = 1UL << 61;

        [MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong Evaluate<TTable>(int n, ulong x, ulong period)
            where TTable : struct, IBernoulliTable
        {
            unchecked
            {
                IntegerTable terms = default(TTable).Terms;
                int start = default(TTable).RowStarts[2 * n];
                WordDivisor divisor = new WordDivisor(period);
                ulong linear = x % period, linearRatio = divisor.Divide(linear, 0, out ulong _);
                ulong square = Times(linear, linear, linearRatio, period);
                square -= period & (Word.Below(square, period) - 1);
                ulong squareRatio = divisor.Divide(square, 0, out ulong _);

                // A multiple of the period from 2^62 to 2^63, which outweighs any negative term.
                ulong bias = period << (Word.LeadingZeros(period) - 1);
                ulong value = (ulong)terms.Narrow(start);
                for (int power = n + 1, i = start + 1; power > 0; i++)
                {
                    int gap = Polynomial.Gap(n + 1, power);
                    value = Times(value, gap == 1 ? linear : square, gap == 1 ? linearRatio : squareRatio, period) + (bias + (ulong)terms.Narrow(i));
                    power -= gap;
                }

                return value % period / default(TTable).RowDenominators[2 * n];
            }
        }

        // Congruent to value * factor and below twice the period, given ratio = factor * 2^64 / period.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Times(ulong value, ulong factor, ulong ratio, ulong period) => unchecked((value * factor) - (Word.MultiplyHigh(value, ratio) * period));
    }
}
