namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>One addend of a term at one k: a factor times a power, whose base or else whose exponent varies with k.</summary>
    internal struct RealPower
    {
        public Line Base, Exponent;

        /// <summary>Whether the exponent is what varies.</summary>
        public bool IsGeometric;

        /// <summary>Whether the base is e, and Base is unused.</summary>
        public bool IsNatural;

        /// <summary>The factor is Factor times 2^Scale.</summary>
        public DoubleDouble Factor;
        public int Scale;

        // The term multiplies and divides in an order of its own. To bound its steps, what can enlarge one is kept apart
        // from what can shrink one: the positive and the negative exponents, and the bits that the factors add and remove.
        private double positive, negative, added, removed;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private RealPower(Line @base, Line exponent, bool isGeometric, bool isNatural)
        {
            Base = @base;
            Exponent = exponent;
            IsGeometric = isGeometric;
            IsNatural = isNatural;
            Factor = 1;
            Scale = 0;
            positive = isGeometric ? 1 : Math.Max(exponent.Value.High, 0);
            negative = isGeometric ? 0 : Math.Max(-exponent.Value.High, 0);
            added = removed = 0;
        }

        /// <summary>The largest exponent that a step of the term can have.</summary>
        public double LargestExponent => Math.Max(positive, negative);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static RealPower Of(Line linear, Line exponent) =>
            new RealPower(linear, exponent, isGeometric: false, isNatural: false);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static RealPower Geometric(Line rate, Line linear) =>
            new RealPower(rate, linear, isGeometric: true, isNatural: false);

        public static RealPower Exp(Line linear) => new RealPower(1, linear, isGeometric: true, isNatural: true);

        /// <summary>Times another power of the same base.</summary>
        public RealPower TimesPower(Line exponent)
        {
            Exponent += exponent;
            positive += Math.Max(exponent.Value.High, 0);
            negative += Math.Max(-exponent.Value.High, 0);
            return this;
        }

        public RealPower Times(Line factor) => With(factor.Value, sign: 1);

        public RealPower Over(Line divisor) =>
            double.IsInfinity(divisor.Value.High) ? With(0, sign: 1) : With(divisor.Value, sign: -1);

        /// <summary>The same addend with a base that is not negative, if it is only a multiple of its base.</summary>
        public RealPower Mirrored()
        {
            if (Base.Value.High < 0 && !IsGeometric && positive == 1 && negative == 0 && Exponent.Value.Low == 0)
            {
                Base = -Base;
                Factor = -Factor;
            }

            return this;
        }

        /// <summary>
        /// No step of the term is above 2^Up or below 2^-Down, nor is its reciprocal where it is a divisor. The logarithm is
        /// that of the base, or for a geometric addend that of the whole power.
        /// </summary>
        public void Bound(double logarithm, out double up, out double down)
        {
            double bits = Math.Abs(logarithm) * 1.4427;
            up = added + (bits * (logarithm > 0 ? positive : negative));
            down = removed + (bits * (logarithm > 0 ? negative : positive));
        }

        private RealPower With(DoubleDouble number, int sign)
        {
            int n = number.High == 0 ? 0 : DoubleDouble.ExponentOf(number.High);
            Factor = sign > 0 ? Factor * number.Scaled(-n) : Factor / number.Scaled(-n);
            Scale += sign * n;
            added += Math.Max(0, (sign * n) + 1);
            removed += Math.Max(0, 1 - (sign * n));
            return this;
        }
    }
}
