namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>
    /// The exact evaluator: wide sums, ranges, residues and hard-to-round doubles all come from it. It is plain Horner,
    /// because splitting the polynomial for Karatsuba's multiplication is no faster in C#, even at degree 1000.
    /// </summary>
    internal static class ExactHorner
    {
        /// <summary>
        /// The polynomial, without its denominator, at x / 2^(64 fractionLimbs).
        /// The result is an integer, because it has Degree * fractionLimbs limbs after the point.
        /// </summary>
        public static WideInteger Numerator(in Polynomial polynomial, WideInteger x, int fractionLimbs, ref Workspace workspace)
        {
            int degree = polynomial.Degree;
            ReadOnlySpan<ulong> linear = x.Magnitude;
            WideInteger square = WideInteger.Zero(2 * linear.Length, ref workspace);
            square.Add(linear, negative: false);
            square.Multiply(linear, negative: false);

            WideInteger value = WideInteger.Zero(polynomial.Capacity(Math.Max(linear.Length, fractionLimbs)), ref workspace);
            for (int power = degree, i = 0; ; i++)
            {
                value.Add(polynomial.Terms.Magnitude(i), polynomial.Terms.IsNegative(i), (degree - power) * fractionLimbs);
                if (power == 0)
                {
                    return value;
                }

                int gap = Polynomial.Gap(degree, power);
                value.Multiply(gap == 1 ? linear : square.Magnitude, gap == 1 && x.IsNegative);
                power -= gap;
            }
        }
    }
}
