namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>
    /// Finds the sums and Bernoulli polynomials that are too large for a double, without their coefficients.
    /// From degree 260 on, that is nearly all of them. Each method is for a finite x, and returns false where it is in doubt.
    /// </summary>
    /// <remarks>
    /// Both Sum_(m-1)(x) and B_m(x)/m are a wave of period 1 plus some (m - 1)th powers of one sign, whose bases go up in steps of 1.
    /// The wave is a Fourier series. Its first term is 2 (m - 1)! / (2 pi)^m times a sine or a cosine, and the kth is k^m times
    /// lower. Wherever the wave could be infinite, m is above 250, so the first term that is not 0 gives its size.
    /// The estimates of that size are right to within one bit, and the result is infinite if one part is over twice both
    /// the other and 2^1024.
    /// </remarks>
    internal static class InfiniteValues
    {
        private const int FirstHighDegree = 250;
        private const double FiniteBits = 1024, MarginBits = 2;

        public static bool TryOfSum(int n, double x, out double infinite)
        {
            infinite = 0;
            if (IsSmall(n + 1, x))
            {
                return false;
            }

            Wave shape = n % 2 == 0 ? Sine(x) : CosineLessOne(x);
            return TrySettle(n + 1, shape, largestBase: x < 0 ? -x - 1 : x, x, out infinite);
        }

        public static bool TryOfBernoulliPolynomial(int n, double x, out double infinite)
        {
            infinite = 0;
            if (IsSmall(n, x))
            {
                return false;
            }

            Wave shape = n % 2 == 0 ? Cosine(n, x) : Sine(x);
            return TrySettle(n, shape, largestBase: x < 0 ? -x : x - 1, x, out infinite);
        }

        // This spares the calls that cannot be infinite the cost of the logarithms.
        private static bool IsSmall(int degree, double x)
        {
            Rounding.Significand(x, out int exponent);
            return degree < FirstHighDegree && degree * (exponent + 53) < FiniteBits;
        }

        private static bool TrySettle(
            int degree, Wave shape, double largestBase, double x, out double infinite)
        {
            // By Stirling's formula for the factorial.
            double waveBits = 1 + ((degree - 0.5) * Bits(degree / (2 * Math.PI))) - (degree * Bits(Math.E)) + shape.SizeInBits;
            double lastPowerBits = (degree - 1) * Bits(Math.Max(0, largestBase));
            double allPowersBits = lastPowerBits + Bits(Math.Max(0, largestBase) + 1);

            bool byWave = waveBits > Math.Max(FiniteBits, allPowersBits) + MarginBits;
            bool byPowers = lastPowerBits > Math.Max(FiniteBits, waveBits) + MarginBits;
            bool isNegative = byWave ? shape.IsNegative != (degree % 4 < 2) : x < 0 && degree % 2 != 0;
            infinite = isNegative ? double.NegativeInfinity : double.PositiveInfinity;
            return byWave || byPowers;
        }

        // sin(2 pi x). At each of its zeros the whole wave is 0.
        private static Wave Sine(double x)
        {
            double distance = DistanceToWhole(x);
            return new Wave(BitsOfSine(Math.Min(distance, 0.5 - distance)), (FractionOfSize(x) > 0.5) != (x < 0));
        }

        // cos(2 pi x). At its zeros the second term takes over, whose cosine is -1 there.
        private static Wave Cosine(int degree, double x)
        {
            double distance = DistanceToWhole(x);
            return new Wave(distance == 0.25 ? -degree : BitsOfSine(Math.Abs(0.25 - distance)), distance >= 0.25);
        }

        // cos(2 pi x) - 1 is negative, and from 8 to 20 times the square of the distance to a whole number.
        private static Wave CosineLessOne(double x) =>
            new Wave(Bits(12.5) + (2 * Bits(DistanceToWhole(x))), true);

        // Up to a quarter of a turn, a sine is from 4 to 2 pi times the turns.
        private static double BitsOfSine(double turns) => Bits(5 * turns);

        private static double DistanceToWhole(double x) => Math.Min(FractionOfSize(x), 1 - FractionOfSize(x));

        private static double FractionOfSize(double x) => Math.Abs(x) - Math.Floor(Math.Abs(x));

        private static double Bits(double size) => Math.Log(size, 2);

        // The value of a sine or a cosine, as its logarithm and its sign.
        private readonly struct Wave
        {
            public readonly double SizeInBits;
            public readonly bool IsNegative;

            public Wave(double sizeInBits, bool isNegative)
            {
                SizeInBits = sizeInBits;
                IsNegative = isNegative;
            }
        }
    }
}
