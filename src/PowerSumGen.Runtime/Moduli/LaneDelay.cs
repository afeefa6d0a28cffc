namespace PowerSumGen.Runtime
{
    /// <summary>
    /// Decides whether work takes lanes. The JIT needs some 50 ms to compile a method of ours for lanes, and a fifth of that
    /// for integers. So a program goes over to lanes only when it has asked for about that much work.
    /// </summary>
    internal static class LaneDelay
    {
#if HAS_INTRINSICS && IS_OPTIMIZED
        // Less work than this does not repay filling the lanes and merging them.
        private const int ShortestOnLanes = 40;

        private const float CostToRepay = 2e7f;

        // Threads may race on this. That can change the arithmetic of a call, but never its value.
        private static float costSoFar;

        /// <summary>
        /// Length is how many independent steps the longest loop of the work has, and cost is about how many nanoseconds
        /// the work would take on integers.
        /// </summary>
        public static bool AllowsLanes(int length, double cost) =>
            length >= ShortestOnLanes && RoundingErrors.IsFused() && (costSoFar >= CostToRepay || IsRepaidWith(cost));

        // A switch of the runtime would not tell whether there is a JIT, as PublishAot turns it off for 'dotnet run' too.
        private static bool IsRepaidWith(double cost)
        {
            costSoFar = global::System.Runtime.JitInfo.GetCompiledMethodCount() == 0 ? CostToRepay : (float)(costSoFar + cost);
            return costSoFar >= CostToRepay;
        }
#else
        /// <summary>This target has no lanes, or its build does not optimise them, and then they are far the slower.</summary>
        public static bool AllowsLanes(int _, double __) => false;
#endif
    }
}
