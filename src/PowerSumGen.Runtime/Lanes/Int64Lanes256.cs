#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    using Avx2 = global::System.Runtime.Intrinsics.X86.Avx2;
    using Longs256 = global::System.Runtime.Intrinsics.Vector256<long>;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
    using Vector256 = global::System.Runtime.Intrinsics.Vector256;

    /// <summary>Four longs, for AVX2, which multiplies 32-bit halves only.</summary>
    internal readonly struct Int64Lanes256 : IInt64Lanes<Int64Lanes256>
    {
        private readonly Longs256 lanes;

        private Int64Lanes256(Longs256 lanes) => this.lanes = lanes;

        public bool AnyNegative => Vector256.ExtractMostSignificantBits(lanes) != 0;

        public Int64Lanes256 Broadcast(long value) => new Int64Lanes256(Vector256.Create(value));

        public Int64Lanes256 Half() => new Int64Lanes256(Vector256.ShiftRightLogical(lanes, 1));

        public Int64Lanes256 Or(Int64Lanes256 other) => new Int64Lanes256(lanes | other.lanes);

        public Int64Lanes256 Plus(Int64Lanes256 other) => new Int64Lanes256(lanes + other.lanes);

        public Int64Lanes256 Minus(Int64Lanes256 other) => new Int64Lanes256(lanes - other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Int64Lanes256 Times(Int64Lanes256 other) =>
            new Int64Lanes256(LowHalves(lanes, other.lanes) + Up(LowHalves(Down(lanes), other.lanes) + LowHalves(lanes, Down(other.lanes))));

        // With the factor moved to the upper halves, a 32-bit multiplication leaves the cross product where it belongs.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Int64Lanes256 TimesNarrow(Int64Lanes256 other) =>
            new Int64Lanes256(LowHalves(lanes, other.lanes) + Vector256.AsInt64(Vector256.AsInt32(lanes) * Vector256.AsInt32(Up(other.lanes))));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Int64Lanes256 TimesInts(Int64Lanes256 other) => new Int64Lanes256(Avx2.Multiply(Vector256.AsInt32(lanes), Vector256.AsInt32(other.lanes)));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Longs256 LowHalves(Longs256 a, Longs256 b) => Vector256.AsInt64(Avx2.Multiply(Vector256.AsUInt32(a), Vector256.AsUInt32(b)));

        private static Longs256 Down(Longs256 value) => Avx2.ShiftRightLogical(value, 32);

        private static Longs256 Up(Longs256 value) => Avx2.ShiftLeftLogical(value, 32);
    }
}
#endif
