namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>A table's own numbers, for building the rows that it does not embed.</summary>
    internal readonly struct StoredBernoulli<TTable> : IBernoulliSource
        where TTable : struct, IBernoulliTable
    {
        public void Prepare(int n) => Arguments.CheckN(n, default(TTable).MaxN);

        public BigInteger Numerator(int n) => Bernoulli<TTable>.BernoulliNumerator(n);

        public BigInteger Denominator(int n) => Denominators<TTable>.BernoulliDenominator(n);

        public BigInteger Quotient(int n) => Denominators<TTable>.Quotient(n);

        public BigInteger PolynomialDenominator(int n) => Denominators<TTable>.BernoulliPolynomialDenominator(n);
    }
}
