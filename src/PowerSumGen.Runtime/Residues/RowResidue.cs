namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>The row of a sum at any x, modulo a number of any size.</summary>
    internal static class RowResidue
    {
        public static double CostOf(int n, BigInteger x, BigInteger modulus) =>
            Math.Min(OfExactSum(n, x, modulus), Costs.OfReducingEachStep(n, BigInteger.Min(x, modulus), modulus));

        public static BigInteger Of(in Polynomial row, BigInteger x, BigInteger modulus)
        {
            // The numerator modulo d_n * modulus settles the sum modulo modulus.
            BigInteger denominator = row.CommonDenominator();
            BigInteger period = denominator * modulus;
            BigInteger reduced = x % period;
            if (OfExactSum(row.Degree, reduced, period) <= Costs.OfReducingEachStep(row.Degree, reduced, period))
            {
                return BigIntegers.Modulo(RowSums.At(row, reduced), modulus);
            }

            BigInteger[] coefficients = row.ToCoefficients();
            BigInteger numerator = BigInteger.Zero;
            for (int power = row.Degree; power >= 0; power--)
            {
                numerator = ((numerator * reduced) + coefficients[power]) % period;
            }

            return BigIntegers.Modulo(numerator, period) / denominator;
        }

        private static double OfExactSum(int n, BigInteger x, BigInteger modulus)
        {
            double words = Costs.WordsOf(modulus);
            return Costs.OfEvaluation(n, x) + (3 * words * Math.Max(0, (n * Costs.WordsOf(x)) - words));
        }
    }
}
