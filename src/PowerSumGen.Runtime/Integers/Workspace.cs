namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Scratch limbs for one call. Each thread keeps one array and hands it out again on every call,
    /// so exact arithmetic allocates only when it needs more room than that thread has needed before.
    /// </summary>
    internal struct Workspace
    {
        private const int InitialLimbs = 512;

        // Enough for every call up to n = 1000. Larger arrays are left to the collector.
        private const int MostKept = 20000;

        [global::System.ThreadStatic]
        private static Workspace ofThisThread;

        private ulong[] limbs;
        private int used;

        /// <summary>Opening a workspace ends the life of everything taken from the thread's previous one.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Workspace Open() => ofThisThread;

        /// <summary>Limbs with arbitrary contents.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Span<ulong> Take(int count)
        {
            used += count;
            if (limbs == null || used > limbs.Length)
            {
                limbs = Grow(used);
            }

            return new Span<ulong>(limbs, used - count, count);
        }

        // Spans taken earlier stay valid: they keep the old array alive.
        private static ulong[] Grow(int needed) =>
            needed > MostKept ? new ulong[needed] : ofThisThread.limbs = new ulong[Math.Max(InitialLimbs, 2 * needed)];
    }
}
