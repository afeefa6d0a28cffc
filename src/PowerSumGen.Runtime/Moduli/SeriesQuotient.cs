namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

    /// <summary>
    /// Divides power series whose terms are residues of an OddModulus below 2^63. The first term of the divisor has an inverse.
    /// Newton's iteration doubles the terms of a quotient with two products: what is left over, times the divisor's reciprocal.
    /// </summary>
    internal sealed class SeriesQuotient
    {
        // Up to here, long division is faster. A transform must be longer than this anyway, to fill eight lanes.
        private const int LongestByHand = 64;

        private readonly ulong modulus;
        private readonly ulong[] divisor, reciprocal, leftOver;
        private readonly SeriesProduct product;

        private SeriesQuotient(ulong modulus, ulong[] divisor)
        {
            this.modulus = modulus;
            this.divisor = divisor;
            reciprocal = new ulong[LargerHalf(divisor.Length)];
            leftOver = new ulong[LargerHalf(divisor.Length)];
            product = new SeriesProduct(modulus, ProductDigits.LengthFor(divisor.Length));
        }

        /// <summary>The two series have one length, and so has the result.</summary>
        public static ulong[] DivideSeries(ulong modulus, ulong[] dividend, ulong[] divisor)
        {
            ulong[] quotient = new ulong[divisor.Length];
            if (quotient.Length <= LongestByHand)
            {
                DivideByHand(modulus, dividend, divisor, quotient, quotient.Length);
            }
            else
            {
                new SeriesQuotient(modulus, divisor).DivideInHalves(dividend, quotient);
            }

            return quotient;
        }

        private static int LargerHalf(int count) => count - (count / 2);

        private static ulong TermOf(ulong[] series, int k) => k < series.Length ? series[k] : 0;

        [@MethodImpl(Compiling.HotLoop)]
        private static void DivideByHand(ulong modulus, ulong[] dividend, ulong[] divisor, ulong[] quotient, int count)
        {
            OddModulus arithmetic = new OddModulus(modulus);
            ulong inverse = arithmetic.Of(Euclid.Invert(default(WordWidth), arithmetic.Plain(divisor[0], 0), modulus));
            for (int k = 0; k < count; k++)
            {
                ulong rest = TermOf(dividend, k);
                for (int j = 0; j < k; j++)
                {
                    rest = arithmetic.Subtract(rest, arithmetic.Multiply(quotient[j], divisor[k - j]));
                }

                quotient[k] = arithmetic.Multiply(rest, inverse);
            }
        }

        // Only half of the reciprocal is needed, for each half of the quotient in turn.
        private void DivideInHalves(ulong[] dividend, ulong[] quotient)
        {
            int half = reciprocal.Length;
            FindReciprocal(new[] { new OddModulus(modulus).Of(1) }, half);
            TimesReciprocal(new SeriesHead(dividend, half), ProductDigits.LengthFor(quotient.Length), quotient, start: 0);
            Extend(dividend, quotient, quotient.Length);
        }

        private void FindReciprocal(ulong[] one, int count)
        {
            if (count <= LongestByHand)
            {
                DivideByHand(modulus, one, divisor, reciprocal, count);
                return;
            }

            FindReciprocal(one, LargerHalf(count));
            Extend(one, reciprocal, count);
        }

        // Takes a quotient from half of count terms to all of them. The first product wraps, but only onto terms that are known.
        [@MethodImpl(Compiling.HotLoop)]
        private void Extend(ulong[] dividend, ulong[] quotient, int count)
        {
            OddModulus arithmetic = new OddModulus(modulus);
            int known = LargerHalf(count), added = count - known, length = ProductDigits.LengthFor(count);
            SeriesHead soFar = new SeriesHead(quotient, known);
            product.Multiply(new ProductRequest(new SeriesHead(divisor, count), soFar, length, known, added), leftOver, start: 0);
            for (int i = 0; i < added; i++)
            {
                leftOver[i] = arithmetic.Subtract(TermOf(dividend, known + i), leftOver[i]);
            }

            TimesReciprocal(new SeriesHead(leftOver, added), length, quotient, start: known);
        }

        private void TimesReciprocal(SeriesHead series, int length, ulong[] quotient, int start)
        {
            SeriesHead head = new SeriesHead(reciprocal, series.Count);
            product.Multiply(new ProductRequest(series, head, length, first: 0, series.Count), quotient, start);
        }
    }
}
