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
    /// multiplies it by k^2 and drops b bits, where 2^b is over n(n - 1)/79, and that adds 1 to its error. Above n = 81,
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

        // Entry i is (2i + 1)^-n, with precision bits after the point. Entry 0 would be 1, and is not used.
        private readonly BigInteger[] terms;

        // 2 n! / (2 pi)^n. Its length in bits is the precision that zeta(n) needs.
        private BigInteger scale;
        private int precision;
        private int n;

        /// <summary>Starts at B_highest, with bits enough to go down to B_lowest. Both are even, and at least 2.</summary>
        public BernoulliDescent(int highest, int lowest)
        {
            n = highest;
            fractionBits = GuardBits + LongestDenominator(lowest, highest);
            BigInteger twiceFactorial = 2 * Factorial(n);
            circleBits = Math.Max(0, Length(twiceFactorial) - (int)(n * Math.Log(2 * Math.PI, 2))) + fractionBits;
            circleSquared = 4 * Pi.Squared(circleBits);

            BigInteger power = LeadingBitsOfPower(circleSquared, n / 2, circleBits, out long dropped);
            long exponent = dropped - ((long)circleBits * (n / 2));
            scale = (twiceFactorial << (int)(fractionBits - exponent)) / power;
            precision = Length(scale);

            terms = new BigInteger[TermCount(n)];
            for (int i = 1; i < terms.Length; i++)
            {
                terms[i] = InversePower((2 * i) + 1, n, precision);
            }
        }

        /// <summary>The numerator of B_0, of B_1 and of each odd B_n, none of which the descent reaches.</summary>
        public static int PlainNumerator(int n) => n == 0 ? 1 : n == 1 ? -1 : 0;

        /// <summary>How many odd k, from 1 up, the series of zeta(n) takes.</summary>
        public static int TermCount(int n) => (Math.Max(n / 9, 9) + 1) / 2;

        /// <summary>The numerator of the present B_n, with its sign.</summary>
        public BigInteger Numerator()
        {
            BigInteger size = scale + BigIntegers.ShiftRight(scale * ZetaLessOne(), precision);
            BigInteger half = BigInteger.One << (fractionBits - 1);
            BigInteger nearest = BigIntegers.ShiftRight((size * DenominatorFormulas.BernoulliDenominator(n)) + half, fractionBits);
            return n % 4 == 0 ? -nearest : nearest;
        }

        /// <summary>Goes on to B_(n-2), for an n above 2.</summary>
        public void StepDown()
        {
            int spareBits = Math.Max(0, circleBits - precision);
            BigInteger product = scale * BigIntegers.ShiftRight(circleSquared, spareBits);
            scale = BigIntegers.ShiftRight(product, circleBits - spareBits) / (n * (n - 1));
            int dropped = precision - Length(scale);
            precision -= dropped;
            n -= 2;
            for (int i = TermCount(n) - 1; i > 0; i--)
            {
                int k = (2 * i) + 1;
                terms[i] = BigIntegers.ShiftRight(terms[i] * (k * k), dropped);
            }
        }

        private static int Length(BigInteger positive) => (int)BigInteger.Log(positive, 2) + 1;

        private static int LongestDenominator(int lowest, int highest)
        {
            int longest = 0;
            for (int n = lowest; n <= highest; n += 2)
            {
                longest = Math.Max(longest, Length(DenominatorFormulas.BernoulliDenominator(n)));
            }

            return longest;
        }

        private static BigInteger Factorial(int n)
        {
            int[] factors = new int[n];
            for (int i = 0; i < n; i++)
            {
                factors[i] = i + 1;
            }

            return BigIntegers.ProductOfAll(factors);
        }

        // k^-n with this many bits after the point. Most of those are zeros, so few bits of k^n matter.
        private static BigInteger InversePower(int k, int n, int bits)
        {
            int significantBits = bits - (int)(n * Math.Log(k, 2));
            if (significantBits < -1)
            {
                return BigInteger.Zero;
            }

            BigInteger power = LeadingBitsOfPower(k, n, significantBits, out long dropped);
            return (BigInteger.One << (int)(bits - dropped)) / power;
        }

        // value^exponent / 2^dropped, right to this many bits. The spare ones take up what each squaring loses.
        // For a power of (2 pi)^2, dropped grows like n^2 log n, and would pass an int near n = 20,000.
        private static BigInteger LeadingBitsOfPower(BigInteger value, int exponent, int bits, out long dropped)
        {
            const int SpareBits = 32;

            if (exponent == 1)
            {
                dropped = 0;
                return value;
            }

            BigInteger root = LeadingBitsOfPower(value, exponent / 2, bits, out long droppedFromRoot);
            BigInteger power = BigInteger.Pow(root, 2) * (exponent % 2 == 0 ? BigInteger.One : value);
            int excess = Math.Max(0, Length(power) - bits - SpareBits);
            dropped = (2 * droppedFromRoot) + excess;
            return BigIntegers.ShiftRight(power, excess);
        }

        // Every k is an odd number times a power of two, so zeta(n) is the sum over odd k times 1 + 2^-n + 4^-n + ...
        private BigInteger ZetaLessOne()
        {
            // The short terms come first, so that the running sum stays short.
            BigInteger sum = BigInteger.Zero;
            for (int i = TermCount(n) - 1; i > 0; i--)
            {
                sum += terms[i];
            }

            BigInteger shifted = BigIntegers.ShiftRight((BigInteger.One << precision) + sum, n);
            for (; !shifted.IsZero; shifted = BigIntegers.ShiftRight(shifted, n))
            {
                sum += shifted;
            }

            return sum;
        }
    }
}
