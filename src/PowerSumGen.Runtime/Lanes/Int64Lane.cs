#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    /// <summary>A single long as a lane.</summary>
    internal readonly struct Int64Lane : IInt64Lanes<Int64Lane>
    {
        private readonly long lane;

        private Int64Lane(long lane) => this.lane = lane;

        public bool AnyNegative => lane < 0;

        public Int64Lane Broadcast(long value) => new Int64Lane(value);

        public Int64Lane Half() => new Int64Lane(unchecked((long)((ulong)lane >> 1)));

        public Int64Lane Or(Int64Lane other) => new Int64Lane(lane | other.lane);

        public Int64Lane Plus(Int64Lane other) => new Int64Lane(unchecked(lane + other.lane));

        public Int64Lane Minus(Int64Lane other) => new Int64Lane(unchecked(lane - other.lane));

        public Int64Lane Times(Int64Lane other) => new Int64Lane(unchecked(lane * other.lane));

        public Int64Lane TimesNarrow(Int64Lane other) => Times(other);

        public Int64Lane TimesInts(Int64Lane other) => Times(other);
    }
}
#endif
