#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    using System.Runtime.CompilerServices;
    using System.Runtime.Intrinsics;
    using System.Runtime.Intrinsics.X86;

    /// <summary>Four longs, for AVX2, which multiplies 32-bit halves only.</summary>
    internal readonly struct Int64Lanes256 : IInt64Lanes<Int64Lanes256>
    {
        private readonly Vector256<long> lanes;

        private Int64Lanes256(Vector256<long> lanes) => this.lanes = lanes;

        public bool AnyNegative => lanes.ExtractMostSignificantBits() != 0;

        public Int64Lanes256 Broadcast(long value) => new Int64Lanes256(Vector256.Create(value));

        public Int64Lanes256 Half() => new Int64Lanes256(Vector256.ShiftRightLogical(lanes, 1));

        public Int64Lanes256 Or(Int64Lanes256 other) => new Int64Lanes256(lanes | other.lanes);

        public Int64Lanes256 Plus(Int64Lanes256 other) => new Int64Lanes256(lanes + other.lanes);

        public Int64Lanes256 Minus(Int64Lanes256 other) => new Int64Lanes256(lanes - other.lanes);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Int64Lanes256 Times(Int64Lanes256 other) =>
            new Int64Lanes256(LowHalves(lanes, other.lanes) + Up(LowHalves(Down(lanes), other.lanes) + LowHalves(lanes, Down(other.lanes))));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Int64Lanes256 TimesNarrow(Int64Lanes256 other) =>
            new Int64Lanes256(LowHalves(lanes, other.lanes) + Up(LowHalves(Down(lanes), other.lanes)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector256<long> LowHalves(Vector256<long> a, Vector256<long> b) => Avx2.Multiply(a.AsUInt32(), b.AsUInt32()).AsInt64();

        private static Vector256<long> Down(Vector256<long> value) => Avx2.ShiftRightLogical(value, 32);

        private static Vector256<long> Up(Vector256<long> value) => Avx2.ShiftLeftLogical(value, 32);
    }
}
#endif
