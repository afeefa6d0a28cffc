#if HAS_INTRINSICS
namespace PowerSumGen.Generator.Runtime
{
    using System.Runtime.Intrinsics;

    /// <summary>Four longs.</summary>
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

        public Int64Lanes256 Times(Int64Lanes256 other) => new Int64Lanes256(lanes * other.lanes);
    }
}
#endif
