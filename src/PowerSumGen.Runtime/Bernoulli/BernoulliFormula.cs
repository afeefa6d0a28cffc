namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>Sum_n(x) or B_n(x) by Bernoulli's formula, as integer terms over a common denominator.</summary>
    internal sealed class BernoulliFormula
    {
        public readonly int Degree;

        private readonly IBernoulliSource source;
        private readonly BigInteger scale;
        private readonly bool isSum;

        private BernoulliFormula(IBernoulliSource source, int degree, BigInteger scale, bool isSum)
        {
            this.source = source;
            this.scale = scale;
            this.isSum = isSum;
            Degree = degree;
        }

        public BigInteger Denominator => isSum ? scale * Degree : scale;

        /// <summary>In d_n Sum_n(x), x^(n+1-k) has q_n C(n+1, k) B_k, with the sign flipped at k = 1 and no constant term.</summary>
        public static BernoulliFormula Sum(IBernoulliSource source, int n) =>
            new BernoulliFormula(source, n + 1, source.Quotient(n), isSum: true);

        /// <summary>In B_n(x), x^(n-k) has C(n, k) B_k.</summary>
        public static BernoulliFormula Bernoulli(IBernoulliSource source, int n) =>
            new BernoulliFormula(source, n, source.PolynomialDenominator(n), isSum: false);

        /// <summary>Rows are numbered as in IBernoulliTable.</summary>
        public static BernoulliFormula OfRow(IBernoulliSource source, int row)
        {
            source.Prepare(row / 2);
            return row % 2 == 0 ? Sum(source, row / 2) : Bernoulli(source, row / 2);
        }

        /// <summary>The terms that a polynomial stores, from the highest power down, each worked out when it is asked for.</summary>
        public global::System.Collections.Generic.IEnumerable<Term> Terms()
        {
            BigInteger scaledBinomial = scale;
            int nextStored = Degree;
            for (int power = Degree; power >= 0; power--)
            {
                int k = Degree - power;
                if (power == nextStored)
                {
                    yield return new Term(power, Coefficient(k, scaledBinomial));
                    nextStored -= Polynomial.Gap(Degree, power);
                }

                scaledBinomial = scaledBinomial * power / (k + 1);
            }
        }

        /// <summary>A new array in which entry k goes with x^k.</summary>
        public BigInteger[] AllCoefficients()
        {
            BigInteger[] coefficients = new BigInteger[Degree + 1];
            foreach (Term term in Terms())
            {
                coefficients[term.Power] = term.Coefficient;
            }

            return coefficients;
        }

        private BigInteger Coefficient(int k, BigInteger scaledBinomial)
        {
            if (isSum && k == Degree)
            {
                return BigInteger.Zero;
            }

            BigInteger coefficient = scaledBinomial / source.Denominator(k) * source.Numerator(k);
            return isSum && k == 1 ? -coefficient : coefficient;
        }

        /// <summary>A tuple would make a program for .NET Framework 4.6.2 depend on a package.</summary>
        public readonly struct Term
        {
            public readonly int Power;
            public readonly BigInteger Coefficient;

            public Term(int power, BigInteger coefficient)
            {
                Power = power;
                Coefficient = coefficient;
            }
        }
    }
}
