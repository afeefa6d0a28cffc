namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Horner's rule modulo d * modulus, for a narrow row with denominator d, where that is too wide for ShoupHorner. A value
    /// is held as quotient * d + rest, with the quotient reduced. At the end the rest is 0, and the quotient is the residue.
    /// </summary>
    internal static class ModularHorner
    {
        /// <summary>Up to here, the 128-bit total of a step stays below modulus * 2^64.</summary>
        public const ulong LargestModulus = 1UL << 63;

        [MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong Evaluate<TTable>(int n, ulong x, ulong modulus)
            where TTable : struct, IBernoulliTable
        {
            unchecked
            {
                IntegerTable terms = default(TTable).Terms;
                int start = default(TTable).RowStarts[2 * n];
                WordDivisor divisor = new WordDivisor(modulus);
                long d = (long)default(TTable).RowDenominators[2 * n];
                ulong xQuotient = x / (ulong)d;
                Factor linear = new Factor(Remainder(0, x, divisor), Remainder(0, xQuotient, divisor), (long)(x - (xQuotient * (ulong)d)));

                ulong quotient = linear.Quotient;
                long rest = linear.Rest;
                Step(ref quotient, ref rest, linear, 0, d, modulus, divisor);
                Factor square = new Factor(Remainder(Word.MultiplyHigh(linear.Whole, linear.Whole), linear.Whole * linear.Whole, divisor), quotient, rest);

                quotient = 0;
                rest = terms.Narrow(start);
                for (int power = n + 1, i = start + 1; power > 0; i++)
                {
                    int gap = Polynomial.Gap(n + 1, power);
                    Step(ref quotient, ref rest, gap == 1 ? linear : square, terms.Narrow(i), d, modulus, divisor);
                    power -= gap;
                }

                return quotient;
            }
        }

        // (quotient d + rest) * factor + term = (quotient * whole + rest * factor's quotient) d + (rest * factor's rest + term).
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Step(ref ulong quotient, ref long rest, Factor factor, long term, long d, ulong modulus, WordDivisor divisor)
        {
            unchecked
            {
                long small = (rest * factor.Rest) + term;
                long carry = small / d;
                long newRest = small - (carry * d);
                carry += newRest >> 63;
                newRest += d & (newRest >> 63);

                // modulus * 2^62 changes nothing, and keeps the total positive when the carry is not.
                ulong low = (modulus << 62) + (ulong)carry;
                ulong high = (modulus >> 2) + (ulong)(carry >> 63) + Word.Below(low, (ulong)carry);
                MultiplyAdd(ref high, ref low, (ulong)rest, factor.Quotient);
                MultiplyAdd(ref high, ref low, quotient, factor.Whole);
                quotient = Remainder(high, low, divisor);
                rest = newRest;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void MultiplyAdd(ref ulong high, ref ulong low, ulong a, ulong b)
        {
            unchecked
            {
                ulong product = a * b;
                low += product;
                high += Word.MultiplyHigh(a, b) + Word.Below(low, product);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Remainder(ulong high, ulong low, WordDivisor divisor)
        {
            divisor.Divide(high, low, out ulong remainder);
            return remainder;
        }

        // x or x^2: reduced as a whole, and split like any other value.
        private readonly struct Factor
        {
            public readonly ulong Whole;
            public readonly ulong Quotient;
            public readonly long Rest;

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public Factor(ulong whole, ulong quotient, long rest)
            {
                Whole = whole;
                Quotient = quotient;
                Rest = rest;
            }
        }
    }
}
