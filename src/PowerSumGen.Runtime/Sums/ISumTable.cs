namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>What the sums of a full table need, beyond those on long.</summary>
    internal interface ISumTable : IBernoulliTable, IInt64Table
    {
        /// <summary>For each n, the largest x whose sum fits a ulong.</summary>
#if NEVER_ON_MONO
        ReadOnlySpan<ulong> LargestUInt64 { get; }
#else
        ulong[] LargestUInt64 { get; }
#endif
#if HAS_INT128

        /// <summary>The same for Int128. The entry for n = 0, where every x fits, is not used.</summary>
        ReadOnlySpan<ulong> LargestInt128 { get; }

        /// <summary>As Origins64, counted in pairs of words.</summary>
        ReadOnlySpan<int> Origins128 { get; }

        /// <summary>Values modulo 2^128, each as its upper word and then its lower one.</summary>
        ReadOnlySpan<long> Values128 { get; }
#endif

        /// <summary>By a kernel that is written out for this n, if there is one.</summary>
        double Sum(int n, double x);
    }
}
