namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Faulhaber's form modulo the modulus times its denominator, where a product of two such residues fits a word,
    /// and then one exact division. Inlined with a constant modulus, it has no division instruction.
    /// </summary>
    internal static class SmallResidues
    {
        // The square root of 2^63, rounded down.
        private const ulong LargestPeriod = 3037000499;

        /// <summary>False for all but n = 1, 2, 3 and 5 with a small modulus, and so for every bad argument too.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool TrySum<TTable>(int n, ulong x, ulong modulus, out ulong residue)
            where TTable : struct, ISumTable
        {
            unchecked
            {
                residue = 0;
                if ((uint)(n - 1) >= 5 || n == 4 || n > default(TTable).MaxN || modulus - 1 >= LargestPeriod)
                {
                    return false;
                }

                ulong period = modulus * Wrapping.Denominator<TTable>(n);
                if (period > LargestPeriod)
                {
                    return false;
                }

                // The numerator stays a multiple of its denominator, and their quotient is below 2^64.
                // So the stored coefficients, which carry the denominator's inverse, divide it exactly.
                ReadOnlySpan<long> values = default(TTable).Values64;
                int origin = default(TTable).Origins64[n];
                ulong reduced = x % (2 * period);
                ulong t = ((reduced + 1) >> 1) * (reduced | 1) % period;
                ulong quotient = n < 3
                    ? (ulong)values[origin + 2] * t * (n == 2 ? (2 * reduced) + 1 : 1)
                    : (((ulong)values[origin] * t) + (ulong)values[origin + 1]) * (t * t % period);
                residue = quotient % modulus;
                return true;
            }
        }
    }
}
