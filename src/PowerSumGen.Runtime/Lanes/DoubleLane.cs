namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
#if HAS_INTRINSICS
    using AdvSimd = global::System.Runtime.Intrinsics.Arm.AdvSimd;
    using Fma = global::System.Runtime.Intrinsics.X86.Fma;
#endif

    /// <summary>A single double as a lane.</summary>
    internal readonly struct DoubleLane : IDoubleLanes<DoubleLane>
    {
        public readonly double Value;

        // The cast is not redundant: it drops any extra precision that the runtime has kept in a register.
        public DoubleLane(double value) => Value = (double)value;

        public bool IsZero => Value == 0;

        public DoubleLane Broadcast(double value) => new DoubleLane(value);

        public DoubleLane Abs() => new DoubleLane(Math.Abs(Value));

        public DoubleLane Plus(DoubleLane other) => new DoubleLane(Value + other.Value);

        public DoubleLane Minus(DoubleLane other) => new DoubleLane(Value - other.Value);

        public DoubleLane Times(DoubleLane other) => new DoubleLane(Value * other.Value);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane TimesPlus(DoubleLane factor, DoubleLane addend) => new DoubleLane((Value * factor.Value) + addend.Value);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane ProductError(DoubleLane factor, DoubleLane product) => new DoubleLane(ErrorOfProduct(Value, factor.Value, product.Value));

        /// <summary>Exactly what was lost when a * b was rounded to product.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double ErrorOfProduct(double a, double b, double product)
        {
#if HAS_INTRINSICS
            if (Fma.IsSupported || AdvSimd.IsSupported)
            {
                return Math.FusedMultiplyAdd(a, b, -product);
            }

#endif
            // Dekker's product: halves of 26 bits multiply exactly.
            double aHigh = UpperHalf(a), aLow = a - aHigh;
            double bHigh = UpperHalf(b), bLow = b - bHigh;
            return (aHigh * bHigh) - product + (aHigh * bLow) + (aLow * bHigh) + (aLow * bLow);
        }

        /// <summary>Exactly what was lost when a + b was rounded to sum, by Knuth's two-sum.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double ErrorOfSum(double a, double b, double sum)
        {
            double bPart = (double)(sum - a);
            return (double)(a - (double)(sum - bPart)) + (double)(b - bPart);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static double UpperHalf(double value)
        {
            double scaled = (double)(value * ((1 << 27) + 1));
            return scaled - (double)(scaled - value);
        }
    }
}
