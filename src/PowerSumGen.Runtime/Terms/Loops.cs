namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>The limits of a sum that calls its term for each k.</summary>
    internal static class Loops
    {
        public const int MostCalls = 100000000;

        /// <summary>A sum of up to this many terms that can round is a loop, and so has the term's own roundings.</summary>
        public const int ShortRange = 256;

        /// <summary>
        /// For an inverse without a cap. Only a NaN ends an infinite budget, so the loop does not look far for one.
        /// </summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int MostCallsFor(double budget) => budget <= double.MaxValue ? MostCalls : 100000;

        /// <summary>How many k there are from first to last, counting no further than one past MostCalls.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Count(long first, long last) =>
            last < first ? 0 : (int)Math.Min(unchecked((ulong)(last - first)), MostCalls) + 1;

        public static int CountWide(Wide first, Wide last) =>
            (int)Math.Max(0, Math.Min((last - first).Approximation, MostCalls) + 1);

        /// <summary>For a range that has too many k, or one that the term cannot take.</summary>
        public static ArgumentOutOfRangeException CannotRun(
            string name, object first, object last, bool isTooLong, string why)
        {
            string fault = isTooLong
                ? "has more than 100,000,000 terms"
                : "has a k that the term's parameter cannot hold exactly";
            return new ArgumentOutOfRangeException(
                name, Messages.Describe($"The range from {first} to {last} {fault}. {why}"));
        }

        public static OverflowException GaveUp(FormattableString call, string why) => new OverflowException(
            Messages.Describe(call) + " has no answer: the budget is never used up within 100,000,000 terms, "
            + "or within the k that its types can hold. " + why);
    }
}
