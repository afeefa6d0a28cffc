namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>The row of a sum at any x, modulo a number of any size.</summary>
    internal static class RowResidue
    {
        public static BigInteger Of(in Polynomial row, BigInteger x, BigInteger modulus)
        {
            // The numerator modulo d_n * modulus settles the sum modulo modulus.
            BigInteger denominator = row.CommonDenominator();
            BigInteger period = denominator * modulus;
            BigInteger reduced = x % period;
            if (Costs.OfEvaluation(row.Degree, reduced) <= Costs.OfReducingEachStep(row.Degree, reduced, period))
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
    }
}
