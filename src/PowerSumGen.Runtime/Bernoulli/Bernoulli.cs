namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Bernoulli numbers and polynomials, read from a table.</summary>
    internal static class Bernoulli<TTable>
        where TTable : struct, IBernoulliTable
    {
        public static BigInteger BernoulliNumerator(int n)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return default(TTable).BernoulliNumerators[n];
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double BernoulliNumber(int n)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return default(TTable).BernoulliNumbers[n];
        }

        public static BigInteger[] Coefficients(int n) => Rows<TTable>.Sum(n).ToCoefficients();

        public static BigInteger[] BernoulliPolynomialCoefficients(int n) => Rows<TTable>.Bernoulli(n).ToCoefficients();

        /// <summary>For whatever a table's own kernels leave over.</summary>
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static double BernoulliPolynomial(int n, double x) => RoundedEvaluation.Evaluate(Rows<TTable>.Bernoulli(n), x);
    }
}
