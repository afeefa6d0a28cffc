namespace PowerSumGen.Runtime
{
    /// <summary>
    /// A multiple of 2^-1074 in two's complement, wide enough for any sum of doubles. It allocates nothing.
    /// </summary>
    internal struct FixedPoint
    {
        public bool IsUsed;

        private const int Length = 36;
        private const int LowestExponent = -1074;

        private Six<Six<ulong>> words;

        // The sum of the infinities and NaNs.
        private double notFinite;

        /// <summary>The double nearest to sum + a + b.</summary>
        public static double RoundedSum(FixedPoint sum, double a, double b)
        {
            sum.AddAll(a, b, 0);
            if (sum.notFinite != 0)
            {
                return sum.notFinite;
            }

            bool isNegative = WordAt(ref sum, Length - 1) != 0;
            if (isNegative)
            {
                sum.Negate();
            }

            int top = Length - 1;
            while (top > 1 && WordAt(ref sum, top) == 0)
            {
                top--;
            }

            // Below 2^64 units, the lowest word is all there is.
            ulong upper = WordAt(ref sum, top), lower = WordAt(ref sum, top - 1);
            int shift = Word.LeadingZeros(upper);
            ulong leading = upper == 0 ? lower : Word.ShiftLeft(upper, lower, shift);
            bool isInexact = upper != 0 && lower << shift != 0;
            for (int i = 0; i < top - 1; i++)
            {
                isInexact |= WordAt(ref sum, i) != 0;
            }

            return leading == 0 ? 0 : Rounding.Nearest(leading, LowestExponent + (64 * top) - shift, isInexact, isNegative);
        }

        public void AddAll(double a, double b, double c)
        {
            IsUsed = true;
            AddOne(a);
            AddOne(b);
            AddOne(c);
        }

        private static ref ulong WordAt(ref FixedPoint sum, int i) =>
            ref Six<ulong>.At(ref Six<Six<ulong>>.At(ref sum.words, i / 6), i % 6);

        private void AddOne(double value)
        {
            if (value - value != 0)
            {
                notFinite += value;
                return;
            }

            ulong significand = Rounding.Significand(value, out int exponent);
            int place = exponent - LowestExponent;
            Carry(place / 64, significand << (place % 64), value < 0);
            Carry((place / 64) + 1, Word.ShiftLeft(0, significand, place % 64), value < 0);
        }

        // Adds to one word, or subtracts from it, and passes the carry up.
        private void Carry(int i, ulong amount, bool subtracts)
        {
            for (; amount != 0 && i < Length; i++)
            {
                ref ulong word = ref WordAt(ref this, i);
                ulong before = word;
                word = unchecked(subtracts ? before - amount : before + amount);
                amount = subtracts ? Word.Below(before, amount) : Word.Below(word, amount);
            }
        }

        private void Negate()
        {
            for (int i = 0; i < Length; i++)
            {
                WordAt(ref this, i) ^= ulong.MaxValue;
            }

            Carry(0, 1, subtracts: false);
        }
    }
}
