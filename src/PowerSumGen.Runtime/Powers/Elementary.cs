namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// A logarithm and an exponential of our own, as the framework's have only 53 bits and differ between runtimes.
    /// Each series is multiplied by a whole number that makes its first coefficients exact. Those steps are in twice the
    /// precision, and the rest of the series is small enough for plain doubles.
    /// </summary>
    internal static class Elementary
    {
        private const double Ln2High = 0.6931471805599453, Ln2Low = 2.3190468138462996e-17;

        /// <summary>For an x from 1e-290 to 1e290. It errs by less than 2^-74 of its result.</summary>
        public static DoubleDouble Log(DoubleDouble x)
        {
            // x = m 2^n, where m is within a factor of about the square root of 2 from 1.
            int n = DoubleDouble.ExponentOf(x.High * 1.4142);
            DoubleDouble m = x.Scaled(-n);
            return (new DoubleDouble(Ln2High, Ln2Low) * n) + LogOfRatio((m + -1) / (m + 1));
        }

        /// <summary>The logarithm of 1 + x, for an x that is not negative, to the same accuracy however small x is.</summary>
        public static DoubleDouble LogOnePlus(DoubleDouble x) => x.High < 0.41 ? LogOfRatio(x / (x + 2)) : Log(x + 1);

        /// <summary>
        /// e^x is 2^n times one more than the result, to within 2^-68 of the result. For an x up to 10,000 in size.
        /// </summary>
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static DoubleDouble Exp(DoubleDouble x, out int n)
        {
            double whole = Math.Floor((x.High * (1 / Ln2High)) + 0.5);
            n = unchecked((int)whole);
            DoubleDouble r = x + (new DoubleDouble(Ln2High, Ln2Low) * -whole);

            // |r| < 0.35, so the tail is below 2^-17 of the result, and what it leaves out is below 2^-74.
            // It is 1 + r / 7 + r^2 / (7 * 8) and so on, in groups that the processor can work out side by side.
            double h = r.High, h2 = h * h, h4 = h2 * h2;
            double early = 1 + (h * (1.0 / 7)) + (h2 * (1.0 / (7 * 8)) * (1 + (h * (1.0 / 9))));
            double middle = 1 + (h * (1.0 / 11)) + (h2 * (1.0 / (11 * 12)) * (1 + (h * (1.0 / 13))));
            double late = 1 + (h * (1.0 / 15)) + (h2 * (1.0 / (15 * 16)) * (1 + (h * (1.0 / 17))));
            DoubleDouble sum = early + (h4 * (1.0 / (7 * 8 * 9 * 10)) * (middle + (h4 * (1.0 / (11 * 12 * 13 * 14)) * late)));
            return r / 720 * sum.TimesPlus(r, 6).TimesPlus(r, 30).TimesPlus(r, 120).TimesPlus(r, 360).TimesPlus(r, 720);
        }

        /// <summary>e^x - 1, for an x that is not positive, to within 2^-68 of its size.</summary>
        public static DoubleDouble ExpMinusOne(DoubleDouble x)
        {
            DoubleDouble rest = Exp(x.High < -1000 ? -1000 : x, out int n);
            return n == 0 ? rest : (rest + 1).Scaled(n) + -1;
        }

        // The logarithm of (1 + z) / (1 - z), which is 2 (z + z^3 / 3 + z^5 / 5 + ...).
        private static DoubleDouble LogOfRatio(DoubleDouble z)
        {
            // z^2 < 0.0295, so the tail is below 2^-23 of the result, and what it leaves out is below 2^-81.
            DoubleDouble square = z * z;
            double h = z.High * z.High, h2 = h * h, h4 = h2 * h2;
            double early = (105.0 / 9) + (h * (105.0 / 11)) + (h2 * ((105.0 / 13) + (h * (105.0 / 15))));
            double middle = (105.0 / 17) + (h * (105.0 / 19)) + (h2 * ((105.0 / 21) + (h * (105.0 / 23))));
            double late = (105.0 / 25) + (h * (105.0 / 27)) + (h2 * (105.0 / 29));
            DoubleDouble sum = early + (h4 * (middle + (h4 * late)));
            return z / 52.5 * sum.TimesPlus(square, 15).TimesPlus(square, 21).TimesPlus(square, 35).TimesPlus(square, 105);
        }
    }
}
