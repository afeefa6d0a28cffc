namespace PowerSumGen.Runtime
{
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>How the JIT is asked to treat a method.</summary>
    internal static class Compiling
    {
        /// <summary>Optimised from its first call, which is often a program's only one.</summary>
#if HAS_INTRINSICS
        public const MethodImplOptions HotLoop = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;
#else
        public const MethodImplOptions HotLoop = MethodImplOptions.NoInlining;
#endif

        /// <summary>The same for a loop that an optimised caller inlines.</summary>
        public const MethodImplOptions InlinedHotLoop = (HotLoop & ~MethodImplOptions.NoInlining) | MethodImplOptions.AggressiveInlining;
    }
}
