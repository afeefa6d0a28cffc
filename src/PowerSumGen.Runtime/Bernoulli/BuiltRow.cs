namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using DoubleList = global::System.Collections.Generic.List<double>;
    using UInt64List = global::System.Collections.Generic.List<ulong>;

    /// <summary>A polynomial too large to embed, built from the table's Bernoulli numbers. It never changes.</summary>
    internal sealed class BuiltRow
    {
        private readonly int degree;
        private readonly int[] index;
        private readonly ulong[] limbs;
        private readonly ulong[] divisors;
        private readonly double[] roundedTerms;

        public BuiltRow(BernoulliFormula formula)
        {
            IntegerTableBuilder terms = new IntegerTableBuilder();
            DoubleList rounded = new DoubleList();
            BigInteger denominator = formula.Denominator;
            foreach (BernoulliFormula.Term term in formula.Terms())
            {
                terms.Add(term.Coefficient);
                rounded.AddRange(Fractions.ToDoubleDouble(term.Coefficient, denominator));
            }

            degree = formula.Degree;
            index = terms.Index.ToArray();
            limbs = terms.Limbs.ToArray();
            divisors = SplitIntoWords(denominator);
            roundedTerms = rounded.ToArray();
        }

        public Polynomial Polynomial => new Polynomial(degree, new IntegerTable(index, limbs), divisors, roundedTerms);

        public long Bytes => (sizeof(ulong) * (long)(limbs.Length + roundedTerms.Length)) + (sizeof(int) * index.Length);

        // A denominator has small prime factors only, so trial division splits it at once.
        private static ulong[] SplitIntoWords(BigInteger denominator)
        {
            UInt64List words = new UInt64List { 1 };
            for (ulong p = 2; denominator > ulong.MaxValue; p++)
            {
                for (; (denominator % p).IsZero; denominator /= p)
                {
                    if (words[words.Count - 1] > ulong.MaxValue / p)
                    {
                        words.Add(1);
                    }

                    words[words.Count - 1] *= p;
                }
            }

            words.Add((ulong)denominator);
            words.Remove(1);
            return words.ToArray();
        }
    }
}
