namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
#if HAS_WIDE_DIVISION
    using X86Base = global::System.Runtime.Intrinsics.X86.X86Base;
#endif

    /// <summary>
    /// Horner's rule modulo one word, for a narrow row: one whose coefficients are below 2^62, and whose denominator is
    /// below 2^31. Each step multiplies by x or x^2, so Shoup's method can estimate its quotient with one more
    /// multiplication. A power of two needs no quotient.
    /// </summary>
    internal static class ModularHorner
    {
        /// <summary>Every Sum_n(x) before this n is a narrow row. A test checks that.</summary>
        public const int FirstWideRow = 36;

        /// <summary>Up to here, twice the period fits a word.</summary>
        private const ulong LargestPeriod = long.MaxValue;

        /// <summary>False for a modulus that is too wide, or nearly so and shares a factor with the denominator.</summary>
        public static bool TryEvaluate<TTable>(int n, ulong x, ulong modulus, out ulong residue)
            where TTable : struct, IResidueTable
        {
            unchecked
            {
                int row = default(TTable).RowOfSum(n);

                // Modulo the denominator times the modulus, the numerator stays a multiple of the denominator.
                ulong denominator = default(TTable).RowDenominators[row], period = modulus * denominator, inverse = 0;
                bool isPeriodWide = period > LargestPeriod || Word.MultiplyHigh(modulus, denominator) != 0;
                if (isPeriodWide && (modulus > LargestPeriod || !TryInvert((uint)denominator, modulus, out inverse)))
                {
                    residue = 0;
                    return false;
                }

                period = isPeriodWide ? modulus : period;
                ReadOnlySpan<int> starts = default(TTable).RowStarts;
                ReadOnlySpan<ulong> sizes = default(TTable).Terms.Magnitudes(starts[row], starts[row + 1]);
#if HAS_WIDE_DIVISION
                WordDivisor divisor = X86Base.X64.IsSupported ? default(WordDivisor) : new WordDivisor(period);
#else
                WordDivisor divisor = new WordDivisor(period);
#endif
                ulong numerator = Numerator(sizes, n, x < period ? x : x % period, period, divisor);
                residue = isPeriodWide
                    ? Reduced(Times(numerator, inverse, Ratio(inverse, period, divisor), period), period)
                    : numerator % period / denominator;
                return true;
            }
        }

        /// <summary>The sum modulo 2^64. The numerator wraps at 2^128, which leaves bits to divide away.</summary>
        public static ulong LowWord(in Polynomial row, ulong x)
        {
            unchecked
            {
                ulong high = 0, low = row.Terms.Magnitude(0)[0];
                for (int power = row.Degree, i = 1; power > 0; i++)
                {
                    for (int gap = Polynomial.Gap(row.Degree, power); gap > 0; gap--, power--)
                    {
                        high = (high * x) + Word.MultiplyHigh(low, x);
                        low *= x;
                    }

                    ReadOnlySpan<ulong> limbs = row.Terms.Magnitude(i);
                    long size = limbs.Length == 0 ? 0 : (long)limbs[0];
                    long term = row.Terms.IsNegative(i) ? -size : size;
                    low += (ulong)term;
                    high += (ulong)(term >> 63) + Word.Below(low, (ulong)term);
                }

                ulong denominator = row.Divisors[0];
                int zeros = Word.TrailingZeros(denominator);
                ulong oddMultiple = (low >> zeros) | (high << 1 << (63 - zeros));
                return oddMultiple * Word.Inverse(denominator >> zeros);
            }
        }

        // Congruent to the numerator, for an x below the period. Sizes are those of the coefficients that are not 0.
        // The first three are positive and then the signs alternate, so each step down by -x^2 adds a size.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Numerator(ReadOnlySpan<ulong> sizes, int n, ulong x, ulong period, WordDivisor divisor)
        {
            unchecked
            {
                ulong ratio = Ratio(x, period, divisor);
                if (n < 2)
                {
                    return n == 0 ? x : Times(x + 1, x, ratio, period);
                }

                ulong step = Reduced(Times(period - x, x, ratio, period), period);
                ulong stepRatio = Ratio(step, period, divisor);
                ulong value = Times(sizes[0], x, ratio, period) + sizes[1];
                value = Times(value, x, ratio, period) + sizes[2];
                for (int i = 3; i < sizes.Length; i++)
                {
                    value = Times(value, step, stepRatio, period) + sizes[i];
                }

                value = (n & 1) == 0 ? Times(value, x, ratio, period) : Times(value, step, stepRatio, period);

                // That made (n - 1) / 2 steps by -x^2, and each changed the sign.
                return ((n - 1) & 2) == 0 ? value : (2 * period) - value;
            }
        }

        // factor * 2^64 / period, for a factor below the period. Where that is one instruction, the divisor is unused.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Ratio(ulong factor, ulong period, WordDivisor divisor)
        {
#if HAS_WIDE_DIVISION
            if (X86Base.X64.IsSupported)
            {
                return unchecked((ulong)(new UInt128(factor, 0) / period));
            }

#endif
            return divisor.Divide(factor, 0, out ulong _);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Reduced(ulong belowTwice, ulong period) =>
            unchecked(belowTwice - (period & (Word.Below(belowTwice, period) - 1)));

        // Congruent to value * factor, and below both 2^63 and twice the period.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Times(ulong value, ulong factor, ulong ratio, ulong period)
        {
            unchecked
            {
                ulong belowTwice = (value * factor) - (Word.MultiplyHigh(value, ratio) * period);
                return belowTwice - (period & (ulong)((long)belowTwice >> 63));
            }
        }

        // Euclid's algorithm, for a modulus above d. Each remainder is d times its multiplier, modulo the modulus.
        // Euclid.Invert is slower here, as it divides whole words and cannot say that there is no inverse.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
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
