namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>
    /// What fixed-width sums need. For each n, the values hold either the coefficients of Faulhaber's form
    /// or, where few x fit, the results themselves. A signed type fits x from -largest - 1 to largest.
    /// </summary>
    internal interface ISumTable : IBernoulliTable, IResidueSource
    {
#if NEVER_ON_MONO
        /// <summary>For each n, the largest x whose sum fits a long.</summary>
        ReadOnlySpan<long> LargestInt64 { get; }

        /// <summary>The same for ulong.</summary>
        ReadOnlySpan<ulong> LargestUInt64 { get; }

        /// <summary>
        /// For each n, the position of its first coefficient, or of its result for x = 0. Equal runs share one.
        /// </summary>
        ReadOnlySpan<int> Origins64 { get; }

        /// <summary>Values modulo 2^64, shared by long and ulong. Results start at x = 0.</summary>
        ReadOnlySpan<long> Values64 { get; }
#else
        // These four are arrays, as on Mono wrapping one in a span costs several times as much as the sum.

        /// <summary>For each n, the largest x whose sum fits a long.</summary>
        long[] LargestInt64 { get; }

        /// <summary>The same for ulong.</summary>
        ulong[] LargestUInt64 { get; }

        /// <summary>
        /// For each n, the position of its first coefficient, or of its result for x = 0. Equal runs share one.
        /// </summary>
        int[] Origins64 { get; }

        /// <summary>Values modulo 2^64, shared by long and ulong. Results start at x = 0.</summary>
        long[] Values64 { get; }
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
