namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>What Stretch is for k of any size. It may also have no end.</summary>
    internal readonly struct WideStretch
    {
        public readonly Wide First, Last;

        private readonly bool isEndless;

        public WideStretch(Wide first, Wide last, bool isEndless = false)
        {
            First = first;
            Last = last;
            this.isEndless = isEndless;
        }

        public bool IsEmpty => EndsBefore(First);

        public static WideStretch Endless(Wide first) => new WideStretch(first, first, isEndless: true);

        public WideStretch If(bool holds) => holds ? this : new WideStretch(1, 0);

        public WideStretch Below(Wide bound) => AtMost(bound - 1);

        public WideStretch AtMost(Wide bound) =>
            EndsBefore(bound) ? this : new WideStretch(First, bound).If(!Wide.Less(bound, First));

        public WideStretch Above(Wide bound) => AtLeast(bound + 1);

        public WideStretch AtLeast(Wide bound) =>
            Wide.Less(bound, First) ? this : new WideStretch(bound, Last, isEndless).If(!EndsBefore(bound));

        public WideStretch BelowReal(double bound) => IsNear(bound) ? Below(Wide.Near(Math.Ceiling(bound))) : If(bound > 0);

        public WideStretch AtMostReal(double bound) => IsNear(bound) ? AtMost(Wide.Near(bound)) : If(bound > 0);

        public WideStretch AboveReal(double bound) => IsNear(bound) ? Above(Wide.Near(bound)) : If(bound < 0);

        public WideStretch AtLeastReal(double bound) =>
            IsNear(bound) ? AtLeast(Wide.Near(Math.Ceiling(bound))) : If(bound < 0);

        /// <summary>Where slope * k + intercept is negative.</summary>
        public WideStretch Where(Wide slope, Wide intercept) =>
            slope.Approximation == 0 ? If(intercept.Approximation < 0)
            : slope.Approximation > 0 ? Below(0 - Wide.Over(intercept, slope))
            : Above(Wide.Over(intercept, 0 - slope));

        public WideStretch From(string pattern) =>
            AtLeast(First + Patterns.Gap(pattern, Wide.Residue(First, pattern.Length)));

        /// <summary>The k from First on that are all inside a part of this, or all outside it.</summary>
        public WideStretch UpToEdgeOf(WideStretch part) =>
            part.IsEmpty ? this : Wide.Less(First, part.First) ? Below(part.First) : part;

        public bool Reaches(WideStretch other, ref WideStretch clear)
        {
            if (!other.IsEmpty && EndsBefore(other.First))
            {
                clear = clear.Below(other.First);
                return false;
            }

            return !other.IsEmpty;
        }

        /// <summary>For a stretch that was cut from the other.</summary>
        public bool EndsWith(WideStretch other) => isEndless || (!other.isEndless && !EndsBefore(other.Last));

        public WideStretch OneLonger() => new WideStretch(First, Last + 1);

        /// <summary>An endless stretch gets an end, which is farther out each time.</summary>
        public WideStretch CutToward(WideStretch shorter) =>
            new WideStretch(
                First,
                isEndless ? (shorter.Last * shorter.Last) + long.MaxValue : shorter.Last + Wide.Over(Last - shorter.Last, 16));

        public Extent ToExtent() => new Extent(First.Approximation, isEndless ? double.PositiveInfinity : Last.Approximation);

        private bool EndsBefore(Wide k) => !isEndless && Wide.Less(Last, k);

        // A bound that is far outside, such as double.MaxValue, is not worth allocating for. NaN is never near.
        private bool IsNear(double bound) =>
            Math.Abs(bound) < (isEndless
                ? double.PositiveInfinity
                : 2 * (Math.Abs(First.Approximation) + Math.Abs(Last.Approximation) + 1));
    }
}
