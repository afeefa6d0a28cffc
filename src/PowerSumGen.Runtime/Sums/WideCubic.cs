namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Wide sums for the n whose form is a cubic in T, with every limb in a register and no loop but the division.</summary>
    internal static class WideCubic
    {
        /// <summary>The most limbs that a sum can fill.</summary>
        public const int Capacity = 7;

        /// <summary>Up to here, the leading coefficient times x/2 is one word.</summary>
        public const ulong LargestX = (1UL << 61) - 1;

        /// <summary>False in the rare case that adding a coefficient carries out of the lowest limb.</summary>
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static bool TrySum<TTable>(Span<ulong> sum, int n, ulong x)
            where TTable : struct, ISumTable
        {
            unchecked
            {
                long odd = (long)Wrapping.Denominator<TTable>(n);
                ReadOnlySpan<long> values = default(TTable).Values64;
                ReadOnlySpan<long> coefficients = values.Slice(default(TTable).Origins64[n], 3);

                // T = half * other.
                ulong half = (x + 1) >> 1, other = x | 1, v1 = 0, v2 = 0, v3 = 0, v4 = 0, v5 = 0;
                ulong v0 = Word.MultiplyAdd(other, half * (ulong)(coefficients[0] * odd), ref v1);
                bool stayedLow = TryAdd(ref v0, coefficients[1] * odd);
                (v0, v1) = (Word.MultiplyAdd(half, v0, ref v2), Word.MultiplyAdd(half, v1, ref v2));
                (v0, v1, v2) = (Word.MultiplyAdd(other, v0, ref v3), Word.MultiplyAdd(other, v1, ref v3), Word.MultiplyAdd(other, v2, ref v3));
                stayedLow &= TryAdd(ref v0, coefficients[2] * odd);

                sum[0] = Word.MultiplyAdd(other, Word.MultiplyAdd(half, v0, ref v4), ref v5);
                sum[1] = Word.MultiplyAdd(other, Word.MultiplyAdd(half, v1, ref v4), ref v5);
                sum[2] = Word.MultiplyAdd(other, Word.MultiplyAdd(half, v2, ref v4), ref v5);
                sum[3] = Word.MultiplyAdd(other, Word.MultiplyAdd(half, v3, ref v4), ref v5);
                sum[4] = Word.MultiplyAdd(other, v4, ref v5);
                sum[5] = v5;
                sum[6] = 0;
                if ((n & 1) == 0)
                {
                    ulong carry = 0;
                    for (int i = 0; i < Capacity; i++)
                    {
                        sum[i] = Word.MultiplyAdd(x + x + 1, sum[i], ref carry);
                    }
                }

                Limbs.DivideExactly(sum.Slice(0, Capacity - (n & 1)), (ulong)odd);
                return stayedLow;
            }
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool TryAdd(ref ulong limb, long addend)
        {
            ulong before = limb;
            limb = unchecked(limb + (ulong)addend);
            return (limb < before) == (addend < 0);
        }
    }
}
