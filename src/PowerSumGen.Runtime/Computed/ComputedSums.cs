namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Sums on BigInteger and double past a table's maxN. A few terms are added one by one, which needs no polynomial.
    /// </summary>
    internal static class ComputedSums
    {
        public static BigInteger Sum(int n, BigInteger x)
        {
            if (Reach.Checked(n, Reach.OfPolynomials) == 0)
            {
                return x;
            }

            if (!AreFew(n, BigInteger.Abs(x)))
            {
                return RowSums.At(KeptRows.OfSum(n), x);
            }

            return x.Sign < 0 ? -AddPowers(n, x + 1, 0) : AddPowers(n, 1, x);
        }

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static double Sum(int n, double x)
        {
            if (RoundedEvaluation.IsSettled(Reach.Checked(n, Reach.OfPolynomials) + 1, x, out double infinite))
            {
                return infinite;
            }

            if (x == Math.Floor(x))
            {
                // The terms have one sign, so the largest can settle it.
                double largestBase = x < 0 ? -x - 1 : x;
                if (n * Math.Log(largestBase, 2) > 1025)
                {
                    return infinite;
                }

                if (AreFew(n, new BigInteger(largestBase)))
                {
                    return Fractions.ToDouble(Sum(n, new BigInteger(x)), BigInteger.One);
                }
            }

            return RoundedEvaluation.Evaluate(KeptRows.OfSum(n), x);
        }

        public static BigInteger SumRange(int n, BigInteger first, BigInteger last) =>
            AreFew(Reach.Checked(n, Reach.OfPolynomials), last - first)
                ? AddPowers(n, first, last)
                : Sum(n, last) - Sum(n, first - 1);

        public static BigInteger InverseSum(int n, BigInteger total)
        {
            BigInteger root = Inverses.AnswerOrNext(Reach.Checked(n, Reach.OfPolynomials), total);
            return Sum(n, root) <= total ? root : root - 1;
        }

        // Up to here, the powers cost far less than the first use of the polynomial.
        private static bool AreFew(int n, BigInteger terms) => terms <= 4 + (n / 16);

        private static BigInteger AddPowers(int n, BigInteger first, BigInteger last)
        {
            BigInteger sum = BigInteger.Zero;
            for (BigInteger k = first; k <= last; k++)
            {
                sum += BigInteger.Pow(k, n);
            }

            return sum;
        }
    }
}
