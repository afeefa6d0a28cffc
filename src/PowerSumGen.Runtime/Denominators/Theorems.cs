namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>How Kellner and Sondow, in "Power-Sum Denominators", get the other denominators from q_n.</summary>
    internal static class Theorems
    {
        /// <summary>Theorem 1: d_n = (n + 1) q_n.</summary>
        public static BigInteger Denominator(int n, BigInteger quotient) => quotient * (n + 1L);

        /// <summary>Theorem 4: the denominator of B_n(x) is the lcm of the denominator of B_n and q_(n-1).</summary>
        public static BigInteger PolynomialDenominator(BigInteger ofNumber, BigInteger previousQuotient) =>
            BigIntegers.Lcm(ofNumber, previousQuotient);
    }
}
