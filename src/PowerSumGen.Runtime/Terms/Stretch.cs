namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>The k from First to Last. Each filter keeps those of them that pass one test.</summary>
    internal readonly struct Stretch
    {
        public readonly long First, Last;

        // 2^63, the first double that is past every long.
        private const double PastLong = -(double)long.MinValue;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Stretch(long first, long last)
        {
            First = first;
            Last = last;
        }

        public bool IsEmpty => Last < First;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Stretch If(bool holds) => holds ? this : None();

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Stretch Below(long bound) =>
            bound > Last ? this : bound > First ? new Stretch(First, unchecked(bound - 1)) : None();

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Stretch AtMost(long bound) => bound >= Last ? this : bound >= First ? new Stretch(First, bound) : None();

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Stretch Above(long bound) =>
            bound < First ? this : bound < Last ? new Stretch(unchecked(bound + 1), Last) : None();

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Stretch AtLeast(long bound) => bound <= First ? this : bound <= Last ? new Stretch(bound, Last) : None();

        // As in C#, no k passes a comparison with NaN.
        public Stretch BelowReal(double bound) => IsInLong(bound) ? Below((long)Math.Ceiling(bound)) : If(bound > 0);

        public Stretch AtMostReal(double bound) => IsInLong(bound) ? AtMost((long)Math.Floor(bound)) : If(bound > 0);

        public Stretch AboveReal(double bound) => IsInLong(bound) ? Above((long)Math.Floor(bound)) : If(bound < 0);

        public Stretch AtLeastReal(double bound) => IsInLong(bound) ? AtLeast((long)Math.Ceiling(bound)) : If(bound < 0);

        /// <summary>Where slope * k + intercept is negative. Neither number is long.MinValue.</summary>
        public Stretch Where(long slope, long intercept) =>
            slope == 0 ? If(intercept < 0)
            : slope > 0 ? Below(-FloorDivide(intercept, slope))
            : Above(FloorDivide(intercept, -slope));

        /// <summary>The same for numbers of any size.</summary>
        public Stretch WhereWide(Wide slope, Wide intercept)
        {
            WideStretch kept = new WideStretch(First, Last).Where(slope, intercept);
            Wide.FitsInt64(kept.First, out long first);
            Wide.FitsInt64(kept.Last, out long last);
            return new Stretch(first, last);
        }

        /// <summary>From the first k on that has a '1' at k modulo the length of a pattern. The pattern has one.</summary>
        public Stretch From(string pattern)
        {
            int gap = Patterns.Gap(pattern, (int)(First % pattern.Length));
            return First > long.MaxValue - gap ? None() : AtLeast(First + gap);
        }

        /// <summary>
        /// Whether this has reached the start of another. If not, clear is cut off just before that start.
        /// </summary>
        public bool Reaches(Stretch other, ref Stretch clear)
        {
            bool hasReached = !other.IsEmpty && other.First <= Last;
            clear = hasReached || other.IsEmpty ? clear : clear.Below(other.First);
            return hasReached;
        }

        public bool EndsWith(Stretch other) => Last == other.Last;

        public Stretch OneLonger() => new Stretch(First, Last + 1);

        /// <summary>This, with only a sixteenth of the k that come after a shorter one.</summary>
        public Stretch CutToward(Stretch shorter) =>
            new Stretch(First, unchecked(shorter.Last + (long)((ulong)(Last - shorter.Last) / 16)));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Extent ToExtent() => new Extent(First, Last);

        // A sum over it is P(0) - P(0), so it needs no test.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Stretch None() => new Stretch(1, 0);

        private static bool IsInLong(double value) => value >= -PastLong && value < PastLong;

        private static long FloorDivide(long value, long divisor) => (value / divisor) - (value % divisor < 0 ? 1 : 0);
    }
}
