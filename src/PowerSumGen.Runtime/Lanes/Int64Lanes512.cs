#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    using Longs512 = global::System.Runtime.Intrinsics.Vector512<long>;
    using Vector512 = global::System.Runtime.Intrinsics.Vector512;

    /// <summary>Eight longs.</summary>
    internal readonly struct Int64Lanes512 : IInt64Lanes<Int64Lanes512>
    {
        private readonly Longs512 lanes;

        private Int64Lanes512(Longs512 lanes) => this.lanes = lanes;

        public bool AnyNegative => Vector512.ExtractMostSignificantBits(lanes) != 0;

        public Int64Lanes512 Broadcast(long value) => new Int64Lanes512(Vector512.Create(value));

        public Int64Lanes512 Half() => new Int64Lanes512(Vector512.ShiftRightLogical(lanes, 1));

        public Int64Lanes512 Or(Int64Lanes512 other) => new Int64Lanes512(lanes | other.lanes);

        public Int64Lanes512 Plus(Int64Lanes512 other) => new Int64Lanes512(lanes + other.lanes);

        public Int64Lanes512 Minus(Int64Lanes512 other) => new Int64Lanes512(lanes - other.lanes);

        public Int64Lanes512 Times(Int64Lanes512 other) => new Int64Lanes512(lanes * other.lanes);

        public Int64Lanes512 TimesNarrow(Int64Lanes512 other) => Times(other);

        public Int64Lanes512 TimesInts(Int64Lanes512 other) => Times(other);
    }
}
#endif
