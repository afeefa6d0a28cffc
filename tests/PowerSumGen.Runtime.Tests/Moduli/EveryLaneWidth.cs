namespace PowerSumGen.Runtime.Tests;

internal static class EveryLaneWidth
{
    /// <summary>Runs work on one lane, and on each vector that this processor can run. Eight lanes also run in software.</summary>
    public static void Run<TWork>(ulong modulus, TWork work)
        where TWork : struct, IModularWork
    {
        work.Run<OddModulus, ulong>(new(modulus));
        work.Run<EstimatedModulus, long>(new(modulus));
        RunOnVectors(modulus, work);
    }

    public static void RunOnVectors<TWork>(ulong modulus, TWork work)
        where TWork : struct, IModularWork
    {
        work.Run<FusedModulus<DoubleLanes512>, DoubleLanes512>(new(modulus));
        if (RoundingErrors.IsFused())
        {
            work.Run<FusedModulus<DoubleLanes128>, DoubleLanes128>(new(modulus));
        }

        if (System.Runtime.Intrinsics.X86.Fma.IsSupported)
        {
            work.Run<FusedModulus<DoubleLanes256>, DoubleLanes256>(new(modulus));
        }
    }
}
