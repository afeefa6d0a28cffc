namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// ExactHorner for the usual case, where x is from the degree to long.MaxValue. The leading term then
    /// outweighs the rest at every step, so there is no sign to track, and no term is longer than the value.
    /// </summary>
    internal static class WordHorner
    {
        /// <summary>Returns the limbs of the sum, at the start of a buffer of row.Capacity(1) limbs.</summary>
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static Span<ulong> Sum(Span<ulong> buffer, ulong x, in Polynomial row)
        {
            ReadOnlySpan<ulong> leading = row.Terms.Magnitude(0);
            int length = 0;
            for (; length < leading.Length; length++)
            {
                buffer[length] = leading[length];
            }

            for (int power = row.Degree, i = 1; power > 0; i++)
            {
                int gap = Polynomial.Gap(row.Degree, power);
                power -= gap;
                length += gap;
                if (gap == 1)
                {
                    Limbs.MultiplyOnce(buffer.Slice(0, length), x);
                }
                else
                {
                    Limbs.MultiplyTwice(buffer.Slice(0, length), x);
                }

                if (row.Terms.IsNegative(i))
                {
                    Limbs.Subtract(buffer, row.Terms.Magnitude(i));
                }
                else
                {
                    Limbs.Add(buffer, row.Terms.Magnitude(i));
                }

                while (buffer[length - 1] == 0)
                {
                    length--;
                }
            }

            for (int i = 0; i < row.Divisors.Length; i++)
            {
                Limbs.DivideExactly(buffer.Slice(0, length), row.Divisors[i]);
            }

            return buffer.Slice(0, length);
        }
    }
}
