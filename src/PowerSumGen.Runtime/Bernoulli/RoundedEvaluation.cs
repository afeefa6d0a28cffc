namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>Evaluates a polynomial at a double, correctly rounded.</summary>
    internal static class RoundedEvaluation
    {
        public static double Evaluate(in Polynomial polynomial, double x) =>
            CompensatedHorner.TryEvaluate(polynomial.Degree, polynomial.RoundedTerms, new DoubleLane(x), out DoubleLane result) && !double.IsNaN(x)
                ? result.Value
                : Exactly(polynomial, x);

        /// <summary>Whether the result is NaN or infinite for every polynomial of ours that has this degree.</summary>
        public static bool IsSettled(int degree, double x, out double result)
        {
            if (double.IsNaN(x))
            {
                result = x;
                return true;
            }

            // From |x| = 2 degree on, the leading term is over three times all the others together, and its
            // coefficient is at least 2^-14. Infinite x ends here too.
            Rounding.Significand(x, out int exponent);
            result = x < 0 && degree % 2 != 0 ? double.NegativeInfinity : double.PositiveInfinity;
            return double.IsInfinity(x) || (Math.Abs(x) >= 2 * degree && degree * (exponent + 52) > 1024 + 15);
        }

        public static double Exactly(in Polynomial polynomial, double x)
        {
            int degree = polynomial.Degree;
            if (IsSettled(degree, x, out double settled))
            {
                return settled;
            }

            ulong significand = Rounding.Significand(x, out int exponent);
            Workspace workspace = Workspace.Open();
            WideInteger scaled = Widen(significand, exponent, x < 0, ref workspace, out int fractionLimbs);
            WideInteger numerator = ExactHorner.Numerator(polynomial, scaled, fractionLimbs, ref workspace);
            return Round(numerator, polynomial.Divisors, degree * fractionLimbs, ref workspace);
        }

        /// <summary>Writes significand * 2^exponent with the point between two limbs.</summary>
        public static WideInteger Widen(ulong significand, int exponent, bool negative, ref Workspace workspace, out int fractionLimbs)
        {
            if (significand == 0)
            {
                exponent = 0;
            }
            else
            {
                int zeros = Word.TrailingZeros(significand);
                significand >>= zeros;
                exponent += zeros;
            }

            fractionLimbs = Math.Max(0, -(exponent >> 6));
            int lowest = Math.Max(0, exponent >> 6);
            Span<ulong> limbs = workspace.Take(lowest + 2);
            limbs.Clear();
            limbs[lowest] = significand << (exponent & 63);
            limbs[lowest + 1] = Word.ShiftLeft(0, significand, exponent & 63);
            return new WideInteger(limbs, limbs.Length, negative);
        }

        /// <summary>The double nearest to numerator / 2^(64 fractionLimbs) over the divisors.</summary>
        public static double Round(WideInteger numerator, ReadOnlySpan<ulong> divisors, int fractionLimbs, ref Workspace workspace)
        {
            Span<ulong> magnitude = numerator.Magnitude;
            if (magnitude.Length == 0)
            {
                return 0;
            }

            // Enough leading limbs to leave two after the divisions. Of the rest it matters only whether they are zero.
            Span<ulong> leading = workspace.Take(divisors.Length + 2);
            int skipped = magnitude.Length - leading.Length;
            for (int i = 0; i < leading.Length; i++)
            {
                leading[i] = skipped + i < 0 ? 0 : magnitude[skipped + i];
            }

            ulong lost = 0;
            for (int i = 0; i < skipped; i++)
            {
                lost |= magnitude[i];
            }

            for (int i = 0; i < divisors.Length; i++)
            {
                lost |= Limbs.Divide(leading, divisors[i]);
            }

            int top = leading.Length - 1;
            while (leading[top] == 0)
            {
                top--;
            }

            for (int i = 0; i < top - 1; i++)
            {
                lost |= leading[i];
            }

            int zeros = Word.LeadingZeros(leading[top]);
            lost |= leading[top - 1] << zeros;
            int exponent = (64 * (top + skipped - fractionLimbs)) - zeros;
            return Rounding.Nearest(Word.ShiftLeft(leading[top], leading[top - 1], zeros), exponent, lost != 0, numerator.IsNegative);
        }
    }
}
