namespace PowerSumGen.Runtime
{
#if NEVER_ON_MONO
    using global::System;

#endif
    /// <summary>
    /// What sums on long need. For each n, the values hold either the coefficients of Faulhaber's form
    /// or, where few x fit, the results themselves. A signed type fits x from -largest - 1 to largest.
    /// </summary>
    internal interface IInt64Table : ITable
    {
#if NEVER_ON_MONO
        /// <summary>For each n, the largest x whose sum fits a long.</summary>
        ReadOnlySpan<long> LargestInt64 { get; }

        /// <summary>For each n, where its first coefficient is, or its result for x = 0. Equal runs share one.</summary>
        ReadOnlySpan<int> Origins64 { get; }

        /// <summary>Values modulo 2^64, shared by long and ulong. Results start at x = 0.</summary>
        ReadOnlySpan<long> Values64 { get; }
#else
        /// <summary>For each n, the largest x whose sum fits a long. These are arrays, as a span is slow on Mono.</summary>
        long[] LargestInt64 { get; }

        /// <summary>For each n, where its first coefficient is, or its result for x = 0. Equal runs share one.</summary>
        int[] Origins64 { get; }

        /// <summary>Values modulo 2^64, shared by long and ulong. Results start at x = 0.</summary>
        long[] Values64 { get; }
#endif

        /// <summary>The way out that the message gives depends on which overloads the table has.</summary>
        void ThrowOverflow(int n, long x, long largest);
    }
}
