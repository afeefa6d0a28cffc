namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Horner's rule modulo one word, for a narrow row. Each step multiplies by x or x^2,
    /// so Shoup's method can estimate its quotient with one more multiplication.
    /// </summary>
    internal static class ModularHorner
    {
        /// <summary>Up to here, twice the period fits a word.</summary>
        private const ulong LargestPeriod = long.MaxValue;

        /// <summary>False for a modulus that is too wide, or that is nearly so and shares a factor with the denominator.</summary>
        public static bool TryEvaluate<TTable>(int n, ulong x, ulong modulus, out ulong residue)
            where TTable : struct, IBernoulliTable
        {
            unchecked
            {
                // Modulo the denominator times the modulus, the numerator stays a multiple of the denominator.
                ulong denominator = default(TTable).RowDenominators[2 * n], period = modulus * denominator, inverse = 0;
                bool isPeriodWide = period > LargestPeriod || Word.MultiplyHigh(modulus, denominator) != 0;
                if (isPeriodWide && (modulus > LargestPeriod || !TryInvert((uint)denominator, modulus, out inverse)))
                {
                    residue = 0;
                    return false;
                }

                period = isPeriodWide ? modulus : period;
                WordDivisor divisor = new WordDivisor(period);
                ulong numerator = Numerator(default(TTable).Terms, default(TTable).RowStarts[2 * n], n + 1, x < period ? x : x % period, period, divisor);
                if (isPeriodWide)
                {
                    divisor.Divide(Word.MultiplyHigh(numerator, inverse), numerator * inverse, out residue);
                }
                else
                {
                    residue = numerator % period / denominator;
                }

                return true;
            }
        }

        // Congruent to the numerator, for an x below the period.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Numerator(IntegerTable terms, int start, int degree, ulong x, ulong period, WordDivisor divisor)
        {
            unchecked
            {
                ulong factor = x, ratio = divisor.Divide(x, 0, out ulong _);
                divisor.Divide(Word.MultiplyHigh(x, x), x * x, out ulong square);
                ulong squareRatio = divisor.Divide(square, 0, out ulong _);

                // A multiple of the period from 2^62 to 2^63, which outweighs any negative term.
                ulong bias = period << (Word.LeadingZeros(period) - 1);
                ulong value = (ulong)terms.Narrow(start);
                for (int power = degree, i = start + 1; power > 0; i++)
                {
                    int gap = Polynomial.Gap(degree, power);
                    long term = terms.Narrow(i);
                    value = Times(value, gap == 1 ? factor : square, gap == 1 ? ratio : squareRatio, period) + (ulong)term + (bias & (ulong)(term >> 63));
                    power -= gap;
                }

                return value;
            }
        }

        // Congruent to value * factor and below 2^63, given ratio = factor * 2^64 / period.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Times(ulong value, ulong factor, ulong ratio, ulong period)
        {
            unchecked
            {
                ulong belowTwice = (value * factor) - (Word.MultiplyHigh(value, ratio) * period);
                return belowTwice - (period & (ulong)((long)belowTwice >> 63));
            }
        }

        // Euclid's algorithm, for a modulus above d. Each remainder is d times its multiplier, modulo the modulus.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool TryInvert(uint d, ulong modulus, out ulong inverse)
        {
            unchecked
            {
                long multiplier = 1, nextMultiplier = -(long)(modulus / d);
                uint remainder = d, next = (uint)modulus + ((uint)nextMultiplier * d);
                while (next > 1)
                {
                    uint quotient = remainder / next;
                    (remainder, next) = (next, remainder - (quotient * next));
                    (multiplier, nextMultiplier) = (nextMultiplier, multiplier - (quotient * nextMultiplier));
                }

                inverse = (ulong)nextMultiplier + (modulus & (ulong)(nextMultiplier >> 63));
                return next == 1;
            }
        }
    }
}
