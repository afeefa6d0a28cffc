#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    using Doubles256 = global::System.Runtime.Intrinsics.Vector256<double>;
    using Fma = global::System.Runtime.Intrinsics.X86.Fma;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
    using Vector256 = global::System.Runtime.Intrinsics.Vector256;

    /// <summary>Four doubles, for AVX2 with FMA.</summary>
    internal readonly struct DoubleLanes256 : IDoubleLanes<DoubleLanes256>
    {
        private readonly Doubles256 lanes;

        private DoubleLanes256(Doubles256 lanes) => this.lanes = lanes;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool AllAtMost(DoubleLanes256 other) => Vector256.LessThanOrEqualAll(lanes, other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes256 Broadcast(double value) => new DoubleLanes256(Vector256.Create(value));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes256 Abs() => new DoubleLanes256(Vector256.Abs(lanes));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes256 Plus(DoubleLanes256 other) => new DoubleLanes256(lanes + other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes256 Minus(DoubleLanes256 other) => new DoubleLanes256(lanes - other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes256 Times(DoubleLanes256 other) => new DoubleLanes256(lanes * other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes256 TimesPlus(DoubleLanes256 factor, DoubleLanes256 addend) => new DoubleLanes256(Fma.MultiplyAdd(lanes, factor.lanes, addend.lanes));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes256 ProductError(DoubleLanes256 factor, DoubleLanes256 product) => new DoubleLanes256(Fma.MultiplySubtract(lanes, factor.lanes, product.lanes));
    }
}
#endif
