namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

    /// <summary>In-place loops over magnitudes held as 64-bit limbs, least significant first.</summary>
    internal static class Limbs
    {
        /// <summary>
        /// Multiplies by a factor below 2^63. The top limb of product only receives the carry.
        /// It stays out of line, so that its loop has the registers to itself.
        /// </summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static void MultiplyOnce(Span<ulong> product, ulong factor)
        {
            Span<ulong> value = product.Slice(0, product.Length - 1);
            ulong carry = 0;
            for (int i = 0; i < value.Length; i++)
            {
                value[i] = Word.MultiplyAdd(factor, value[i], ref carry);
            }

            product[value.Length] = carry;
        }

        /// <summary>The same twice in one pass, with two limbs for the carry.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static void MultiplyTwice(Span<ulong> product, ulong factor)
        {
            Span<ulong> value = product.Slice(0, product.Length - 2);
            ulong carry = 0, firstCarry = 0;
            for (int i = 0; i < value.Length; i++)
            {
                value[i] = Word.MultiplyAdd(factor, Word.MultiplyAdd(factor, value[i], ref firstCarry), ref carry);
            }

            product[value.Length] = Word.MultiplyAdd(factor, firstCarry, ref carry);
            product[product.Length - 1] = carry;
        }

        /// <summary>The limbs at the top of value, as many as factor has, only receive the carry.</summary>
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
        [@MethodImpl(Compiling.InlinedHotLoop)]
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
        [@MethodImpl(Compiling.InlinedHotLoop)]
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
        [@MethodImpl(Compiling.HotLoop)]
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

        /// <summary>
        /// Replaces each of two odd divisors with the remainder of value, times a number that shares no prime with it.
        /// It takes the steps of DivideExactly, and the processor runs the two chains at once.
        /// </summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static void ScaledRemainders(ulong[] value, ref ulong first, ref ulong second)
        {
            unchecked
            {
                ulong a = first, b = second, inverseOfA = Word.Inverse(a), inverseOfB = Word.Inverse(b), ofA = 0, ofB = 0;
                foreach (ulong limb in value)
                {
                    ofA = Word.MultiplyHigh(a, (limb - ofA) * inverseOfA) + Word.Below(limb, ofA);
                    ofB = Word.MultiplyHigh(b, (limb - ofB) * inverseOfB) + Word.Below(limb, ofB);
                }

                first = ofA;
                second = ofB;
            }
        }

        /// <summary>Divides a nonzero multiple of divisor by it: multiplication by the inverse of its odd part, then a shift.</summary>
        [@MethodImpl(Compiling.InlinedHotLoop)]
        public static void DivideExactly(Span<ulong> value, ulong divisor)
        {
            unchecked
            {
                int twos = Word.TrailingZeros(divisor);
                ulong odd = divisor >> twos;
                ulong inverse = Word.Inverse(odd);
                ulong quotient = value[0] * inverse;
                ulong borrow = 0;
                for (int i = 1; i < value.Length; i++)
                {
                    ulong limb = value[i];
                    borrow += Word.MultiplyHigh(odd, quotient);
                    ulong next = (limb - borrow) * inverse;
                    borrow = Word.Below(limb, borrow);
                    value[i - 1] = (quotient >> twos) | (next << 1 << (63 - twos));
                    quotient = next;
                }

                value[value.Length - 1] = quotient >> twos;
            }
        }
    }
}
