namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Sums one power over a stretch of k, in a time that does not depend on its length.
    ///
    /// The error, as a share of the sum. A logarithm errs by 2^-74, and no exponent of e is above 1,420 in size, so a term
    /// errs by less than 2^-63.5. Each exponential adds 2^-68. The remainder of the Euler-Maclaurin formula is below 2^-63,
    /// as Clearance shows, and the part of its corrections that is in plain doubles errs by 2^-64. PowerTotal allows 2^-64
    /// for terms that leave the range of double. Together that is less than 2^-61.
    /// </summary>
    internal static class PowerSums
    {
        public const int Corrections = 12;

        /// <summary>Where a base can round, an exponent above this would make too much of that.</summary>
        public const double LargestExponent = 1000;

        // Between 2^-1021 and 2^1021, a number and its reciprocal are both normal.
        private const double NormalBits = 1021;

        /// <summary>
        /// How many steps a base must be from 0 for the formula to hold. After m corrections, the remainder is at most
        /// 4 / (2 pi)^2m times the change in the derivative of order 2m - 1. At x steps from 0, that derivative is at most the
        /// term times ((|e| + m - 1) / x)^(2m - 1). With m = 12 and this x, each end gives less than 2^-64 of its term.
        /// </summary>
        public static double Clearance(double exponent) => 1.08 * (Math.Abs(exponent) + Corrections - 1);

        /// <summary>Adds the terms at first, first + period and so on up to last, which is one of them.</summary>
        public static void Add<TFormula>(ref TFormula formula, int index, long first, long last, int period, ref PowerTotal total)
            where TFormula : struct, IPowerFormula
        {
            DoubleDouble steps = DoubleDouble.Of(last) + -DoubleDouble.Of(first);
            steps = period == 1 ? steps : steps / period;
            RealPower start = formula.At(index, Line.At(first)), end = formula.At(index, Line.At(last));
            if (start.Base.Value.High < 0)
            {
                (start, end) = (start.Mirrored(), end.Mirrored());
            }

            if (!IsOrdinary(start.Base.Value.High) || !IsOrdinary(end.Base.Value.High))
            {
                total.Fault = PowerFault.Base;
            }
            else if (start.Factor.High - start.Factor.High != 0)
            {
                // A factor is NaN or infinite, or a divisor is NaN or 0.
                total.Fault = PowerFault.NotFinite;
            }
            else if (start.IsGeometric)
            {
                AddGeometric(ref start, ref end, steps, period, ref total);
            }
            else
            {
                AddPowers(ref formula, ref start, ref end, steps, period, ref total);
            }
        }

        public static bool IsOrdinary(double value) => value > 1e-290 && value < 1e290;

        // From its largest term down, the sum is that term times (1 - r^count) / (1 - r).
        private static void AddGeometric(
            ref RealPower start, ref RealPower end, DoubleDouble steps, int period, ref PowerTotal total)
        {
            DoubleDouble logRate = start.IsNatural ? 1 : Elementary.Log(start.Base.Value);
            DoubleDouble atStart = start.Exponent.Value * logRate, atEnd = end.Exponent.Value * logRate;
            DoubleDouble logRatio = start.Exponent.Slope * logRate * period, count = steps + 1;
            bool rises = logRatio.High > 0;
            logRatio = rises ? -logRatio : logRatio;

            bool isFlat = logRatio.High * count.High > -1e-25;
            DoubleDouble whole = Elementary.ExpMinusOne(logRatio * count), one = Elementary.ExpMinusOne(logRatio);
            DoubleDouble multiple = isFlat ? count : whole / one;
            if (StaysNormal(ref start, atStart.High, atEnd.High, multiple.High, ref total))
            {
                double last = rises ? 1 : (whole + 1).High / (one + 1).High;
                AddMultiple(ref start, rises ? atEnd : atStart, multiple, last, ref total);
            }
        }

        // The Euler-Maclaurin formula, in which x counts steps from the pole and a term is a multiple of x^e.
        // Out of line, it has an inlining budget of its own, which its arithmetic needs.
        [@MethodImpl(MethodImplOptions.NoInlining)]
        private static void AddPowers<TFormula>(
            ref TFormula formula, ref RealPower start, ref RealPower end, DoubleDouble steps, int period, ref PowerTotal total)
            where TFormula : struct, IPowerFormula
        {
            bool rises = start.Base.Slope.High >= 0;
            DoubleDouble near = rises ? start.Base.Value : end.Base.Value, far = rises ? end.Base.Value : start.Base.Value;
            DoubleDouble slope = start.Base.Slope * (rises ? period : -period), e = start.Exponent.Value, t = e + 1;
            DoubleDouble overNear = slope / near, overFar = slope / far, growth = steps * overNear;

            // Everything is a multiple of the term at the end where x^t is larger, so that no exponential overflows.
            bool startsFar = t.High > 0;
            DoubleDouble logBase = Elementary.Log(startsFar ? far : near), logGrowth = Elementary.LogOnePlus(growth);
            double logOther = logBase.High + (startsFar ? -logGrowth.High : logGrowth.High);
            if (!StaysNormal(ref start, logBase.High, logOther, steps.High + 1, ref total))
            {
                return;
            }

            DoubleDouble size = startsFar ? t : -t, drop = Elementary.ExpMinusOne(-(size * logGrowth));
            DoubleDouble integral =
                (size.High * logGrowth.High < 1e-25 ? logGrowth : -drop / size) / (startsFar ? overFar : overNear);
            DoubleDouble other = (drop + 1) * (startsFar ? far / near : near / far);
            DoubleDouble atNear = -Correction(ref formula, e, overNear) + 0.5, atFar = Correction(ref formula, e, overFar) + 0.5;
            DoubleDouble ends = startsFar ? atFar + (atNear * other) : atNear + (atFar * other);

            bool isFlat = growth.High * (1 + Math.Abs(e.High)) < 1e-25;
            AddMultiple(
                ref start, e * logBase, isFlat ? steps + 1 : integral + ends, rises == startsFar ? 1 : other.High, ref total);
        }

        // The sum over j of B_2j / (2j)! times the derivative of order 2j - 1, as a multiple of the term. u is 1 / x.
        private static DoubleDouble Correction<TFormula>(ref TFormula formula, DoubleDouble e, DoubleDouble u)
            where TFormula : struct, IPowerFormula
        {
            // Far from the pole, the fourth correction is below 2^-90 and the first below 2^-13.
            bool isFar = u.High * Clearance(e.High) < 1.0 / 1024;
            double square = u.High * u.High, tail = 0;
            for (int j = isFar ? 3 : Corrections; j > (isFar ? 1 : 2); j--)
            {
                tail = (tail + formula.Coefficient(j)) * ((e.High - (2 * j) + 3) * (e.High - (2 * j) + 2) * square);
            }

            if (isFar)
            {
                return (tail + formula.Coefficient(1)) * (e.High * u.High / 720);
            }

            DoubleDouble second = ((DoubleDouble)formula.Coefficient(2) + tail) * ((e + -1) * u * ((e + -2) * u));
            return (second + formula.Coefficient(1)) * (e * u / 720);
        }

        // Whether there is something to sum. Steps may leave the normal range only where they make the term vanish. The
        // term is then at most a few times its exact value, or 0, so the total needs only a bound on what it may miss.
        private static bool StaysNormal(ref RealPower power, double oneLog, double otherLog, double count, ref PowerTotal total)
        {
            power.Bound(oneLog, out double oneUp, out double oneDown);
            power.Bound(otherLog, out double otherUp, out double otherDown);
            if (!(Math.Max(oneUp, otherUp) <= NormalBits && oneDown + otherDown >= 0))
            {
                total.Fault = PowerFault.Step;
                return false;
            }

            if (oneDown <= NormalBits && otherDown <= NormalBits)
            {
                return true;
            }

            power.Bound(0, out double factorUp, out double factorDown);
            double largest = Math.Max(oneUp - oneDown, otherUp - otherDown) + factorUp + factorDown;
            double atEdge = Math.Max(oneDown > NormalBits ? oneUp : 0, otherDown > NormalBits ? otherUp : 0) - NormalBits;
            bool vanishes = Math.Min(oneDown, otherDown) > NormalBits && oneLog * otherLog > 0;
            double lost = Math.Max(-2000, vanishes ? Math.Min(largest, atEdge) : atEdge);
            if (double.IsNaN(lost))
            {
                // As for an infinite exponent.
                total.Fault = PowerFault.Step;
                return false;
            }

            total.Doubt += ((DoubleDouble)(count * Math.Abs(power.Factor.High))).Scaled((int)lost + 4).High;
            return !vanishes;
        }

        private static void AddMultiple(
            ref RealPower power, DoubleDouble logarithm, DoubleDouble multiple, double last, ref PowerTotal total)
        {
            DoubleDouble term = (Elementary.Exp(logarithm, out int n) + 1) * power.Factor;
            total.AddShare((term * multiple).Scaled(n + power.Scale));
            total.LastTerm += ((DoubleDouble)(term.High * last)).Scaled(n + power.Scale).High;
        }
    }
}
