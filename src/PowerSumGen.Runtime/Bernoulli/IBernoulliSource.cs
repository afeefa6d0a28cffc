namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>What Bernoulli's formula needs. The generator computes these numbers; generated code reads them.</summary>
    internal interface IBernoulliSource
    {
        /// <summary>Says that all the numerators up to that of B_n are about to be asked for, one by one.</summary>
        void Prepare(int n);

        /// <summary>The numerator of B_n.</summary>
        BigInteger Numerator(int n);

        /// <summary>The denominator of B_n.</summary>
        BigInteger Denominator(int n);

        /// <summary>q_n.</summary>
        BigInteger Quotient(int n);

        /// <summary>The denominator of B_n(x).</summary>
        BigInteger PolynomialDenominator(int n);
    }
}
