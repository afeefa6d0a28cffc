namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>A single double as a lane.</summary>
    internal readonly struct DoubleLane : IDoubleLanes<DoubleLane>
    {
        public readonly double Value;

        // The cast is not redundant: it drops any extra precision that the runtime has kept in a register.
        public DoubleLane(double value) => Value = (double)value;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool AllAtMost(DoubleLane other) => Value <= other.Value;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane Broadcast(double value) => new DoubleLane(value);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane Abs() => new DoubleLane(Math.Abs(Value));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane Plus(DoubleLane other) => new DoubleLane(Value + other.Value);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane Minus(DoubleLane other) => new DoubleLane(Value - other.Value);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane Times(DoubleLane other) => new DoubleLane(Value * other.Value);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane TimesPlus(DoubleLane factor, DoubleLane addend)
        {
#if HAS_INTRINSICS
            if (RoundingErrors.IsFused())
            {
                return new DoubleLane(Math.FusedMultiplyAdd(Value, factor.Value, addend.Value));
            }

#endif
            return new DoubleLane((Value * factor.Value) + addend.Value);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLane ProductError(DoubleLane factor, DoubleLane product) =>
            new DoubleLane(RoundingErrors.OfProduct(Value, factor.Value, product.Value));
    }
}
