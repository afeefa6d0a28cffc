namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>An unsigned integer of 128 bits that wraps, for targets with and without UInt128.</summary>
    internal readonly struct DoubleWord
    {
        public readonly ulong High, Low;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleWord(ulong high, ulong low)
        {
            High = high;
            Low = low;
        }

        /// <summary>For a value that fits.</summary>
        public static DoubleWord OfBig(BigInteger value) =>
            new DoubleWord((ulong)BigIntegers.ShiftRight(value, 64), (ulong)(value & ulong.MaxValue));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DoubleWord ReadPair(ulong[] words, int index) =>
            unchecked(new DoubleWord(words[(2 * index) + 1], words[2 * index]));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void WritePair(ulong[] words, int index, DoubleWord value)
        {
            words[unchecked((2 * index) + 1)] = value.High;
            words[unchecked(2 * index)] = value.Low;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DoubleWord Plus(DoubleWord a, DoubleWord b)
        {
            ulong low = unchecked(a.Low + b.Low);
            return new DoubleWord(unchecked(a.High + b.High + Word.Below(low, a.Low)), low);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DoubleWord Minus(DoubleWord a, DoubleWord b) =>
            unchecked(new DoubleWord(a.High - b.High - Word.Below(a.Low, b.Low), a.Low - b.Low));

        /// <summary>The lower half of the product.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DoubleWord Times(DoubleWord a, DoubleWord b) =>
            unchecked(new DoubleWord(Word.MultiplyHigh(a.Low, b.Low) + (a.Low * b.High) + (a.High * b.Low), a.Low * b.Low));

        /// <summary>The upper half of the product. No partial sum passes 128 bits.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static DoubleWord TimesHigh(DoubleWord a, DoubleWord b)
        {
            unchecked
            {
                ulong carry = Word.MultiplyHigh(a.Low, b.Low);
                ulong middle = (a.High * b.Low) + carry;
                ulong firstCarry = Word.MultiplyHigh(a.High, b.Low) + Word.Below(middle, carry);
                ulong secondCarry = Word.MultiplyHigh(a.Low, b.High) + Word.Below((a.Low * b.High) + middle, middle);
                ulong partial = (a.High * b.High) + firstCarry, low = partial + secondCarry;
                ulong high = Word.MultiplyHigh(a.High, b.High) + Word.Below(partial, firstCarry) + Word.Below(low, secondCarry);
                return new DoubleWord(high, low);
            }
        }
    }
}
