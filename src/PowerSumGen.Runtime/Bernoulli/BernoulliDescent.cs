namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>
    /// The numerators of B_n, B_(n-2) and so on down to B_2, for an even n. |B_n| is 2 n! zeta(n) / (2 pi)^n, and its
    /// denominator D is known, so the numerator is the integer nearest to D times that.
    /// </summary>
    /// <remarks>
    /// The error in the numerator is below 1/4, in two parts.
    /// Cutting zeta's series short costs under 1/8. The terms are those of the odd k up to max(n/9, 9), and
    /// 2 n! / (2 pi)^n grows only like (n/17)^n. A test checks this for every n up to 10,000.
    /// Rounding costs under 2^-16. Counted in units of the last place, a term starts within 2 of its value. A step
    /// multiplies it by k^2 and needs b bits fewer, where 2^b is over n(n - 1)/79, and adds at most 1 to its error. Above n = 81,
    /// k^2 is below 2^b, so no earlier error grows. From there down they grow by less than 9^80, which is below 2^254.
    /// With under 2^10 terms and 2^13 steps, that leaves over 16 of the guard bits, with room for the error of the scale:
    /// it is under 2^18 units of its own last place.
    /// </remarks>
    internal sealed class BernoulliDescent
    {
        private const int GuardBits = 300;

        // The number of bits after the point in scale.
        private readonly int fractionBits;

        // (2 pi)^2, with circleBits bits after the point.
        private readonly BigInteger circleSquared;
        private readonly int circleBits;

        private readonly LongProducts products;
        private readonly ZetaTerms terms;

        // 2 n! / (2 pi)^n. Its length in bits is the precision that zeta(n) needs.
        private BigInteger scale;
        private int n;

        /// <summary>Starts at B_highest, with bits enough to go down to B_lowest. Both are even, and at least 2.</summary>
        public BernoulliDescent(int highest, int lowest)
        {
            n = highest;
            fractionBits = GuardBits + LongestDenominator(lowest, highest);
            products = LongProducts.ForWork(Costs.OfNumerators(lowest, highest));
            LongFloat twiceFactorial = new LongFloat(products.ProductOfRange(1, n), 1);
            circleBits = Math.Max(0, (int)twiceFactorial.Top() - (int)(n * Math.Log(2 * Math.PI, 2))) + fractionBits;
            circleSquared = 4 * Pi.Squared(circleBits, products);

            LongFloat power = new LongFloat(circleSquared, -circleBits).ToPower(n / 2, circleBits, products);
            scale = twiceFactorial.Over(power, fractionBits, products);
            terms = new ZetaTerms(n, BigIntegers.BitLength(scale), products);
        }

        /// <summary>The numerator of B_0, of B_1 and of each odd B_n, none of which the descent reaches.</summary>
        public static int PlainNumerator(int n) => n == 0 ? 1 : n == 1 ? -1 : 0;

        /// <summary>The numerator of the present B_n, with its sign.</summary>
        public BigInteger Numerator()
        {
            BigInteger size = scale + BigIntegers.ShiftRight(products.Times(scale, terms.ZetaLessOne(n)), terms.Precision);
            BigInteger half = BigInteger.One << (fractionBits - 1);
            BigInteger nearest = BigIntegers.ShiftRight((size * DenominatorFormulas.BernoulliDenominator(n)) + half, fractionBits);
            return n % 4 == 0 ? -nearest : nearest;
        }

        /// <summary>Goes on to B_(n-2), for an n above 2.</summary>
        public void StepDown()
        {
            int spareBits = Math.Max(0, circleBits - BigIntegers.BitLength(scale));
            BigInteger product = products.Times(scale, BigIntegers.ShiftRight(circleSquared, spareBits));
            scale = BigIntegers.ShiftRight(product, circleBits - spareBits) / (n * (n - 1));
            n -= 2;
            terms.StepDownTo(n, BigIntegers.BitLength(scale));
        }

        private static int LongestDenominator(int lowest, int highest)
        {
            int longest = 0;
            for (int n = lowest; n <= highest; n += 2)
            {
                longest = Math.Max(longest, BigIntegers.BitLength(DenominatorFormulas.BernoulliDenominator(n)));
            }

            return longest;
        }
    }
}
