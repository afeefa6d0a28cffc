#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    using AdvSimd = global::System.Runtime.Intrinsics.Arm.AdvSimd;
    using Doubles128 = global::System.Runtime.Intrinsics.Vector128<double>;
    using Fma = global::System.Runtime.Intrinsics.X86.Fma;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
    using Vector128 = global::System.Runtime.Intrinsics.Vector128;

    /// <summary>Two doubles, for Arm64, or for x86 with FMA where wider vectors are switched off.</summary>
    internal readonly struct DoubleLanes128 : IDoubleLanes<DoubleLanes128>
    {
        private readonly Doubles128 lanes;

        private DoubleLanes128(Doubles128 lanes) => this.lanes = lanes;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool AllAtMost(DoubleLanes128 other) => Vector128.LessThanOrEqualAll(lanes, other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes128 Broadcast(double value) => new DoubleLanes128(Vector128.Create(value));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes128 Abs() => new DoubleLanes128(Vector128.Abs(lanes));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes128 Plus(DoubleLanes128 other) => new DoubleLanes128(lanes + other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes128 Minus(DoubleLanes128 other) => new DoubleLanes128(lanes - other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes128 Times(DoubleLanes128 other) => new DoubleLanes128(lanes * other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes128 TimesPlus(DoubleLanes128 factor, DoubleLanes128 addend) => new DoubleLanes128(
            Fma.IsSupported ? Fma.MultiplyAdd(lanes, factor.lanes, addend.lanes) : AdvSimd.Arm64.FusedMultiplyAdd(addend.lanes, lanes, factor.lanes));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes128 ProductError(DoubleLanes128 factor, DoubleLanes128 product) => TimesPlus(factor, new DoubleLanes128(-product.lanes));
    }
}
#endif
