namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>
    /// Evaluates a long row at a double, correctly rounded. Its coefficients are too large for CompensatedHorner, and exact
    /// arithmetic gains the fraction bits of x at every step. This keeps a fixed number of them, and bounds what that loses.
    /// </summary>
    internal static class TruncatedHorner
    {
        /// <summary>For an x that RoundedEvaluation.IsSettled does not settle.</summary>
        public static double EvaluateRow(in Polynomial row, double x) =>
            CompensatedHorner.TryEvaluate(row.Degree, row.RoundedTerms, new DoubleLane(x), out DoubleLane quick) ? quick.Value
            : TryTruncated(row, x, out double rounded) ? rounded
            : RoundedEvaluation.Exactly(row, x);

        /// <summary>False if the bound leaves the rounding in doubt, or if exact arithmetic is about as short.</summary>
        public static bool TryTruncated(in Polynomial row, double x, out double rounded)
        {
            ulong significand = Rounding.Significand(x, out int exponent);
            Workspace workspace = Workspace.Open();
            WideInteger factor = RoundedEvaluation.Widen(significand, exponent, x < 0, ref workspace, out int fractionOfX);

            // Each of under 2^14 steps loses less than one unit of the last limb, and each later step multiplies that by |x|.
            // So the error is below one unit of limb errorLimb. Near 0 a value is about x^2, and two more limbs hold its digits.
            int errorLimb = 1 + (int)((15 + (row.Degree * Math.Log(Math.Max(1, Math.Abs(x)), 2))) / 64);
            int fraction = errorLimb + (2 * fractionOfX) + 2;
            rounded = 0;
            if (2 * fraction > row.Degree * fractionOfX)
            {
                return false;
            }

            Span<ulong> buffer = workspace.Take(row.Capacity(1) + fraction + factor.Magnitude.Length + 1);
            WideInteger value = Horner(row, HighestPower(row, exponent, fraction), factor, fractionOfX, fraction, buffer);

            // Rounding is monotonic, so if both ends of the bound round alike, so does the true value.
            value.Add(WideInteger.From(0, 1, negative: false, ref workspace).Magnitude, negative: true, errorLimb);
            rounded = RoundedEvaluation.Round(value, row.Divisors, fraction, ref workspace);
            value.Add(WideInteger.From(0, 2, negative: false, ref workspace).Magnitude, negative: false, errorLimb);
            double upper = RoundedEvaluation.Round(value, row.Divisors, fraction, ref workspace);
            return BitConverter.DoubleToInt64Bits(rounded) == BitConverter.DoubleToInt64Bits(upper);
        }

        // At a small x, the terms above this power add up to less than one unit of the last limb. That counts as one more step.
        private static int HighestPower(in Polynomial row, int exponent, int fraction)
        {
            int leadingZeros = -(exponent + 53);
            return leadingZeros > 0 ? 64 * (row.Capacity(0) + fraction) / leadingZeros : row.Degree;
        }

        // The numerator up to the highest power, with this many limbs after the point.
        private static WideInteger Horner(
            in Polynomial row, int highest, WideInteger factor, int fractionOfX, int fraction, Span<ulong> buffer)
        {
            int power = row.Degree, i = 0;
            for (; power > highest; i++)
            {
                power -= Polynomial.Gap(row.Degree, power);
            }

            WideInteger value = new WideInteger(buffer, 0, negative: false);
            for (; ; i++)
            {
                value.Add(row.Terms.Magnitude(i), row.Terms.IsNegative(i), fraction);
                if (power == 0)
                {
                    return value;
                }

                for (int gap = Polynomial.Gap(row.Degree, power); gap > 0; gap--, power--)
                {
                    value.Multiply(factor.Magnitude, factor.IsNegative);
                    int length = Math.Max(0, value.Magnitude.Length - fractionOfX);
                    for (int limb = 0; limb < length; limb++)
                    {
                        buffer[limb] = buffer[limb + fractionOfX];
                    }

                    value = new WideInteger(buffer, length, value.IsNegative);
                }
            }
        }
    }
}
