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
#if HAS_INTRINSICS

        /// <summary>Whether the processor has a fused multiply-add.</summary>
        public static bool IsFused
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Fma.IsSupported || AdvSimd.Arm64.IsSupported;
        }
#endif

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool AllAtMost(DoubleLane other) => Value <= other.Value;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane Broadcast(double value) => new DoubleLane(value);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane Abs() => new DoubleLane(Math.Abs(Value));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane Plus(DoubleLane other) => new DoubleLane(Value + other.Value);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane Minus(DoubleLane other) => new DoubleLane(Value - other.Value);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane Times(DoubleLane other) => new DoubleLane(Value * other.Value);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane TimesPlus(DoubleLane factor, DoubleLane addend)
        {
#if HAS_INTRINSICS
            if (IsFused)
            {
                return new DoubleLane(Math.FusedMultiplyAdd(Value, factor.Value, addend.Value));
            }

#endif
            return new DoubleLane((Value * factor.Value) + addend.Value);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane ProductError(DoubleLane factor, DoubleLane product) => new DoubleLane(ErrorOfProduct(Value, factor.Value, product.Value));

        /// <summary>Exactly what was lost when a * b was rounded to product.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double ErrorOfProduct(double a, double b, double product)
        {
#if HAS_INTRINSICS
            if (IsFused)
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
