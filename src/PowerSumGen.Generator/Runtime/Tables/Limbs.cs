namespace PowerSumGen.Generator.Runtime
{
    using System;
    using System.Runtime.CompilerServices;

    /// <summary>In-place loops over magnitudes held as 64-bit limbs, least significant first.</summary>
    internal static class Limbs
    {
        /// <summary>Multiplies by one limb, and returns the limb that carries out.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Multiply(Span<ulong> value, ulong factor)
        {
            unchecked
            {
                ulong carry = 0;
                for (int i = 0; i < value.Length; i++)
                {
                    ulong limb = value[i];
                    ulong low = (limb * factor) + carry;
                    carry = Word.MultiplyHigh(limb, factor) + Word.Below(low, carry);
                    value[i] = low;
                }

                return carry;
            }
        }

        /// <summary>Multiplies by two limbs in one pass. The top two limbs of value only receive the carry.</summary>
        public static void Multiply(Span<ulong> value, ulong lowFactor, ulong highFactor)
        {
            unchecked
            {
                ulong lowCarry = 0, highCarry = 0;
                Span<ulong> source = value.Slice(0, value.Length - 2);
                for (int i = 0; i < source.Length; i++)
                {
                    ulong limb = source[i];
                    ulong first = (limb * lowFactor) + lowCarry;
                    ulong fromFirst = Word.MultiplyHigh(limb, lowFactor) + Word.Below(first, lowCarry);
                    ulong second = (limb * highFactor) + highCarry;
                    ulong fromSecond = Word.MultiplyHigh(limb, highFactor) + Word.Below(second, highCarry);
                    source[i] = first;
                    lowCarry = second + fromFirst;
                    highCarry = fromSecond + Word.Below(lowCarry, second);
                }

                value[value.Length - 2] = lowCarry;
                value[value.Length - 1] = highCarry;
            }
        }

        /// <summary>Multiplies by any number of limbs. That many limbs at the top of value only receive the carry.</summary>
        public static void Multiply(Span<ulong> value, ReadOnlySpan<ulong> factor)
        {
            unchecked
            {
                int length = value.Length - factor.Length;
                value.Slice(length, factor.Length).Clear();

                // From the top down, so that each partial product lands on limbs that have been read already.
                for (int i = length - 1; i >= 0; i--)
                {
                    ulong limb = value[i];
                    value[i] = 0;
                    ulong carry = 0;
                    Span<ulong> target = value.Slice(i, factor.Length);
                    for (int j = 0; j < target.Length; j++)
                    {
                        ulong low = (limb * factor[j]) + target[j];
                        ulong high = Word.MultiplyHigh(limb, factor[j]) + Word.Below(low, target[j]);
                        low += carry;
                        carry = high + Word.Below(low, carry);
                        target[j] = low;
                    }

                    for (int j = i + factor.Length; carry != 0; j++)
                    {
                        value[j] += carry;
                        carry = Word.Below(value[j], carry);
                    }
                }
            }
        }

        /// <summary>Adds a number that is no longer than value, and returns the carry.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Add(Span<ulong> value, ReadOnlySpan<ulong> addend)
        {
            unchecked
            {
                ulong carry = 0;
                int i = 0;
                for (; i < addend.Length; i++)
                {
                    ulong partial = value[i] + addend[i];
                    ulong total = partial + carry;
                    carry = Word.Below(partial, addend[i]) | Word.Below(total, partial);
                    value[i] = total;
                }

                for (; carry != 0 && i < value.Length; i++)
                {
                    carry = Word.Below(++value[i], 1);
                }

                return carry;
            }
        }

        /// <summary>Subtracts a number that is no longer than value, and returns the borrow.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Subtract(Span<ulong> value, ReadOnlySpan<ulong> subtrahend)
        {
            unchecked
            {
                ulong borrow = 0;
                int i = 0;
                for (; i < subtrahend.Length; i++)
                {
                    ulong partial = value[i] - subtrahend[i];
                    ulong total = partial - borrow;
                    borrow = Word.Below(value[i], subtrahend[i]) | Word.Below(partial, borrow);
                    value[i] = total;
                }

                for (; borrow != 0 && i < value.Length; i++)
                {
                    borrow = Word.Below(value[i]--, 1);
                }

                return borrow;
            }
        }

        /// <summary>Two's complement.</summary>
        public static void Negate(Span<ulong> value)
        {
            ulong carry = 1;
            for (int i = 0; i < value.Length; i++)
            {
                value[i] = unchecked(~value[i] + carry);
                carry = Word.Below(value[i], carry);
            }
        }

        /// <summary>Divides by a word, and returns the remainder.</summary>
        public static ulong Divide(Span<ulong> value, ulong divisor)
        {
            WordDivisor by = new WordDivisor(divisor);
            ulong remainder = 0;
            for (int i = value.Length - 1; i >= 0; i--)
            {
                value[i] = by.Divide(remainder, value[i], out remainder);
            }

            return remainder;
        }

        /// <summary>Divides a multiple of divisor by it: a shift, then multiplication by the inverse of its odd part.</summary>
        public static void DivideExactly(Span<ulong> value, ulong divisor)
        {
            unchecked
            {
                int twos = Word.TrailingZeros(divisor);
                ulong odd = divisor >> twos;
                ulong inverse = Word.Inverse(odd);
                ulong borrow = 0;
                for (int i = 0; i < value.Length; i++)
                {
                    ulong above = i + 1 < value.Length ? value[i + 1] : 0;
                    ulong limb = (value[i] >> twos) | (above << 1 << (63 - twos));
                    ulong quotient = (limb - borrow) * inverse;
                    borrow = Word.MultiplyHigh(quotient, odd) + Word.Below(limb, borrow);
                    value[i] = quotient;
                }
            }
        }
    }
}
