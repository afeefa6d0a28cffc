namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>Rough answers that steer the search of an inverse. No result rests on them.</summary>
    internal static class Estimates
    {
        /// <summary>
        /// About how many terms after k add up to an amount, if the term at k is known and all go on as the first power there
        /// does. It is negative for a negative amount, and NaN if the terms never get that far.
        /// </summary>
        public static double Steps<TFormula>(ref TFormula formula, long k, double term, double amount)
            where TFormula : struct, IPowerFormula
        {
            double terms = amount / term;
            for (int i = 0; i < formula.Count; i++)
            {
                if (!formula.RangeOf(i, new Stretch(k, k), out int period, out int residue).IsEmpty && period == 1)
                {
                    RealPower power = formula.At(i, Line.At(k));
                    return power.IsGeometric ? Geometric(ref power, terms) : OfPower(ref power, terms);
                }
            }

            return terms;
        }

        // Solves r + r^2 + ... + r^n = terms.
        private static double Geometric(ref RealPower power, double terms)
        {
            double logRatio = power.Exponent.Slope.High * (power.IsNatural ? 1 : Math.Log(power.Base.Value.High));
            return logRatio == 0 ? terms : LogOnePlus(-terms * ExpMinusOne(-logRatio)) / logRatio;
        }

        // Each term is taken for the integral from half a step before it to half a step after.
        private static double OfPower(ref RealPower power, double terms)
        {
            double e = power.Exponent.Value.High, t = e + 1;
            double x = (power.Base.Value.High / power.Base.Slope.High) + 0.5;
            double share = terms / (x + (0.5 * e));
            bool isLinear = Math.Abs(share * e * terms) < 0.01;
            return isLinear ? terms : x * ExpMinusOne(t == 0 ? share : LogOnePlus(t * share) / t);
        }

        // In both, the rounding of the sum with 1 cancels out.
        private static double LogOnePlus(double x)
        {
            double sum = (double)(1 + x);
            return sum == 1 ? x : Math.Log(sum) * (x / (sum - 1));
        }

        private static double ExpMinusOne(double x)
        {
            double power = Math.Exp(x);
            return power == 1 ? x : Math.Abs(x) > 1 ? power - 1 : (power - 1) * (x / Math.Log(power));
        }
    }
}
