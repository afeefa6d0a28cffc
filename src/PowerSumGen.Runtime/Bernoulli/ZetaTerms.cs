namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

    /// <summary>
    /// The terms k^-n of zeta(n) for the odd k from 3 on, as n goes down. They are limbs that change in place.
    /// All share one place of the point, and fewer bits are kept by leaving out whole limbs at the bottom.
    /// </summary>
    internal sealed class ZetaTerms
    {
        // Entry i is for k = 2i + 1. Entry 0 would be 1, and is not used.
        private readonly ulong[][] terms;

        // The limbs of a term that count are those from lowest to just before its end.
        private readonly int[] ends;

        // The sum of the terms. Its carries are kept apart, so that no addition waits for the one before.
        private readonly ulong[] sum, carries;
        private readonly int point;
        private int lowest;

        /// <summary>With at least this many bits after the point.</summary>
        public ZetaTerms(int n, int bits, LongProducts products)
        {
            point = (bits + 63) / 64;
            sum = new ulong[point + 1];
            carries = new ulong[point + 2];
            terms = new ulong[CountFor(n)][];
            ends = new int[terms.Length];
            for (int i = 1; i < terms.Length; i++)
            {
                ulong[] limbs = IntegerTableBuilder.ToLimbs(InversePower((2 * i) + 1, n, Precision, products));
                terms[i] = new ulong[point + 1];
                ends[i] = limbs.Length;
                Array.Copy(limbs, terms[i], limbs.Length);
                MultiplyAndAdd(i, factor: 1);
            }
        }

        /// <summary>The number of bits after the point.</summary>
        public int Precision => 64 * (point - lowest);

        /// <summary>How many odd k, from 1 up, the series of zeta(n) takes.</summary>
        public static int CountFor(int n) => (Math.Max(n / 9, 9) + 1) / 2;

        /// <summary>Goes on to this n, from the one two above it, and keeps at least this many bits after the point.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public void StepDownTo(int n, int bits)
        {
            Array.Clear(sum, 0, sum.Length);
            Array.Clear(carries, 0, carries.Length);
            int nextLowest = Math.Max(lowest, point - ((bits + 63) / 64));
            for (int i = CountFor(n) - 1; i > 0; i--)
            {
                ulong k = (2 * (ulong)i) + 1;
                MultiplyAndAdd(i, k * k);
                ends[i] = Math.Max(nextLowest, ends[i]);
            }

            lowest = nextLowest;
        }

        /// <summary>Every k is an odd number times a power of two, so zeta(n) is their sum times 1 + 2^-n + 4^-n + ...</summary>
        public BigInteger ZetaLessOne(int n)
        {
            BigInteger total = BigIntegers.FromLimbs(new Span<ulong>(sum, lowest, point - lowest), negative: false)
                + BigIntegers.FromLimbs(new Span<ulong>(carries, lowest, point - lowest), negative: false);
            BigInteger shifted = BigIntegers.ShiftRight((BigInteger.One << Precision) + total, n);
            for (; !shifted.IsZero; shifted = BigIntegers.ShiftRight(shifted, n))
            {
                total += shifted;
            }

            return total;
        }

        [@MethodImpl(Compiling.HotLoop)]
        private void MultiplyAndAdd(int index, ulong factor)
        {
            // The limb at the end is 0, and receives the carry.
            int length = ends[index] - lowest + 1;
            Span<ulong> term = new Span<ulong>(terms[index], lowest, length);
            Span<ulong> total = new Span<ulong>(sum, lowest, length), above = new Span<ulong>(carries, lowest + 1, length);
            ulong carry = 0;
            for (int i = 0; i < term.Length; i++)
            {
                ulong limb = Word.MultiplyAdd(factor, term[i], ref carry), added = unchecked(total[i] + limb);
                term[i] = limb;
                total[i] = added;
                above[i] = unchecked(above[i] + Word.Below(added, limb));
            }

            ends[index] += term[length - 1] == 0 ? 0 : 1;
        }

        // Most of its bits are leading zeros, so few bits of k^n matter.
        private static BigInteger InversePower(int k, int n, int bits, LongProducts products)
        {
            int significantBits = bits - (int)(n * Math.Log(k, 2));
            return significantBits < -1
                ? BigInteger.Zero
                : new LongFloat(1, 0).Over(new LongFloat(k, 0).ToPower(n, significantBits + 4, products), bits, products);
        }
    }
}
