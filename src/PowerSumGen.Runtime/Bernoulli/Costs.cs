namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>
    /// Estimates of what each route past maxN takes, in about nanoseconds. Only their ratios matter. They were fitted
    /// on the JIT for n from 100 to 5,000, and the sweep in the benchmark checks the choices that follow from them.
    /// </summary>
    internal static class Costs
    {
        // For each word of a product.
        private const int NanosecondsOfTransform = 300;

        /// <summary>Adding up this many powers, of which the last has this base.</summary>
        public static double OfTerms(int n, double count, BigInteger largestBase) =>
            count * (60 + OfPower(n * WordsOf(largestBase)));

        /// <summary>Evaluating a row that is there, by Horner's rule or by Estrin's scheme.</summary>
        public static double OfEvaluation(int n, BigInteger x)
        {
            double words = WordsOf(x), coefficients = n * CoefficientWords(n);
            double byHorner = (0.3 * coefficients) + (n * (n * words) * Math.Max(0.4, 1.1 * words));
            double byEstrin = (4 * coefficients) + (2.5 * OfProduct(n * words));
            return 150 + Math.Min(byHorner, byEstrin);
        }

        /// <summary>Horner's rule in BigInteger, with a division by the modulus at each step.</summary>
        public static double OfReducingEachStep(int n, BigInteger x, BigInteger modulus) =>
            n * (200 + ((WordsOf(modulus) + 2) * ((3 * WordsOf(x)) + CoefficientWords(n))));

        /// <summary>Building a row from Bernoulli numbers that are there.</summary>
        public static double OfRow(int n) => n * (600 + (0.08 * OfProduct(CoefficientWords(n))));

        /// <summary>One descent. Its start takes as long as twenty of its first steps.</summary>
        public static double OfNumerators(int lowest, int highest) =>
            OfDescentFrom(highest) - OfDescentFrom(lowest) + OfStart(highest);

        /// <summary>One number by Euler's product, if it had no long products.</summary>
        public static double OfOneNumeratorInBigIntegers(int n) => 40 * OfProduct(CoefficientWords(n));

        /// <summary>BigInteger multiplies by Karatsuba's method.</summary>
        public static double OfProduct(double words) => 9 * Math.Pow(words, 1.585);

        public static double CoefficientWords(int n) => n * Math.Log(n + 1, 2) / 64;

        public static double WordsOf(BigInteger x) => x.IsZero ? 0 : BigInteger.Log(BigInteger.Abs(x), 2) / 64;

        private static double OfDescentFrom(int n) => n * (1000 + (0.3 * OfLongProduct(CoefficientWords(n))));

        private static double OfStart(int n) => 20000 + (80 * OfLongProduct(CoefficientWords(n)));

        // The last squaring is most of a power, and its factor is half as long.
        private static double OfPower(double words) => Math.Min(0.4 * OfProduct(words), NanosecondsOfTransform * words);

        private static double OfLongProduct(double words) => Math.Min(OfProduct(words), NanosecondsOfTransform * words);
    }
}
