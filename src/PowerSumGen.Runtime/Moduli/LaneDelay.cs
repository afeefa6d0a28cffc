#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    using global::System;
    using RuntimeFeature = global::System.Runtime.CompilerServices.RuntimeFeature;

    /// <summary>
    /// The JIT takes some 50 ms to compile the methods of SumMod for lanes, and a fifth of that for integers.
    /// So a program goes over to lanes only when it has asked for about that much work.
    /// </summary>
    internal static class LaneDelay
    {
        private const int PointsToRepay = 1 << 20;

        // Threads may race on this. That can change the arithmetic of a call, but never its value.
        private static int pointsSoFar;

        /// <summary>Counts the points of one more part, and says whether it may take lanes.</summary>
        public static bool IsOver(long points)
        {
            if (pointsSoFar >= PointsToRepay || !RuntimeFeature.IsDynamicCodeCompiled)
            {
                return true;
            }

            pointsSoFar = (int)Math.Min(PointsToRepay, pointsSoFar + points);
            return pointsSoFar >= PointsToRepay;
        }
    }
}
#endif
