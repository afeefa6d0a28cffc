namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Sum_n(x) or B_n(x), ready to evaluate. Below the first three powers every other coefficient is zero,
    /// so those are not stored, and Horner's rule steps down by x^2.
    /// </summary>
    internal readonly ref struct Polynomial
    {
        public readonly int Degree;

        /// <summary>The integer coefficients, from the highest power down to the constant.</summary>
        public readonly IntegerTable Terms;

        /// <summary>Factors whose product is the common denominator.</summary>
        public readonly ReadOnlySpan<ulong> Divisors;

        /// <summary>Each term over the denominator, as a sum of two doubles.</summary>
        public readonly ReadOnlySpan<double> RoundedTerms;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Polynomial(int degree, IntegerTable terms, ReadOnlySpan<ulong> divisors, ReadOnlySpan<double> roundedTerms)
        {
            Degree = degree;
            Terms = terms;
            Divisors = divisors;
            RoundedTerms = roundedTerms;
        }

        /// <summary>How far below this power the next stored one is: 1 or 2.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Gap(int degree, int power) => power > degree - 2 || power == 1 ? 1 : 2;

        /// <summary>
        /// Limbs enough for every step of Horner's rule at an x of this many limbs. The coefficients add up
        /// to less than 2^(14 Degree) times the denominator, as the degree is below 2^14.
        /// </summary>
        public int Capacity(int limbsOfX) => (Degree * limbsOfX) + (Degree / 4) + Divisors.Length + 2;

        public BigInteger CommonDenominator()
        {
            BigInteger denominator = BigInteger.One;
            for (int i = 0; i < Divisors.Length; i++)
            {
                denominator *= Divisors[i];
            }

            return denominator;
        }

        /// <summary>A new array in which entry k goes with x^k.</summary>
        public BigInteger[] ToCoefficients()
        {
            BigInteger[] coefficients = new BigInteger[Degree + 1];
            for (int power = Degree, i = 0; power >= 0; power -= Gap(Degree, power), i++)
            {
                coefficients[power] = Terms[i];
            }

            return coefficients;
        }
    }
}
