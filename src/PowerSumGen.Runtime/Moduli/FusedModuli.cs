#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    using Avx512F = global::System.Runtime.Intrinsics.X86.Avx512F;
    using Fma = global::System.Runtime.Intrinsics.X86.Fma;
    using Vector256 = global::System.Runtime.Intrinsics.Vector256;
    using Vector512 = global::System.Runtime.Intrinsics.Vector512;

    /// <summary>Chooses the widest vector on which the processor has a fused multiply-add.</summary>
    internal static class FusedModuli
    {
        /// <summary>A little below 2^50. FusedModulus shows why.</summary>
        public const ulong Largest = 1050000000000000;

        /// <summary>False if the processor has none, and then the work has not run.</summary>
        public static bool TryRun<TWork>(ulong modulus, TWork work)
            where TWork : struct, IModularWork
        {
            if (Vector512.IsHardwareAccelerated && Avx512F.IsSupported)
            {
                work.Run<FusedModulus<DoubleLanes512>, DoubleLanes512>(new FusedModulus<DoubleLanes512>(modulus));
            }
            else if (Vector256.IsHardwareAccelerated && Fma.IsSupported)
            {
                work.Run<FusedModulus<DoubleLanes256>, DoubleLanes256>(new FusedModulus<DoubleLanes256>(modulus));
            }
            else if (RoundingErrors.IsFused())
            {
                work.Run<FusedModulus<DoubleLanes128>, DoubleLanes128>(new FusedModulus<DoubleLanes128>(modulus));
            }

            return RoundingErrors.IsFused();
        }
    }
}
#endif
