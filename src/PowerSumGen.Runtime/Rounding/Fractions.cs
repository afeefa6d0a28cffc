namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>Rounds fractions with a positive denominator to doubles.</summary>
    internal static class Fractions
    {
        public static double ToDouble(BigInteger numerator, BigInteger denominator)
        {
            if (numerator.IsZero)
            {
                return 0;
            }

            // The logarithms only place the quotient within 56 to 64 bits, so their rounding does not reach the result.
            BigInteger magnitude = BigInteger.Abs(numerator);
            int exponent = (int)((BigInteger.Log(magnitude) - BigInteger.Log(denominator)) / Math.Log(2)) - 60;
            BigInteger quotient = BigInteger.DivRem(magnitude << Math.Max(0, -exponent), denominator << Math.Max(0, exponent), out BigInteger remainder);
            return Rounding.Nearest((ulong)quotient, exponent, !remainder.IsZero, numerator.Sign < 0);
        }

        /// <summary>The nearest double, and the double nearest to what that leaves over.</summary>
        public static double[] ToDoubleDouble(BigInteger numerator, BigInteger denominator)
        {
            double high = ToDouble(numerator, denominator);
            if (high == 0 || double.IsInfinity(high))
            {
                return new[] { high, 0 };
            }

            BigInteger significand = numerator.Sign * (BigInteger)Rounding.Significand(high, out int exponent);
            int scale = Math.Max(0, -exponent);
            BigInteger rest = (numerator << scale) - ((significand * denominator) << (exponent + scale));
            return new[] { high, ToDouble(rest, denominator << scale) };
        }
    }
}
