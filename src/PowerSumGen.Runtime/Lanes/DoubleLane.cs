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
        public DoubleLane ProductError(DoubleLane factor, DoubleLane product)
        {
#if HAS_INTRINSICS
            if (Fma.IsSupported || AdvSimd.IsSupported)
            {
                return new DoubleLane(Math.FusedMultiplyAdd(Value, factor.Value, -product.Value));
            }

#endif
            // Dekker's product: halves of 26 bits multiply exactly.
            double aHigh = UpperHalf(Value), aLow = Value - aHigh;
            double bHigh = UpperHalf(factor.Value), bLow = factor.Value - bHigh;
            return new DoubleLane((aHigh * bHigh) - product.Value + (aHigh * bLow) + (aLow * bHigh) + (aLow * bLow));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static double UpperHalf(double value)
        {
            double scaled = (double)(value * ((1 << 27) + 1));
            return scaled - (double)(scaled - value);
        }
    }
}
