#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// A number M from 2 to FusedModuli.Largest, on a vector of doubles with a fused multiply-add.
    /// A residue is a whole number of either sign, of size at most 0.8 M. A loose one is at most 1.6 M.
    /// </summary>
    /// <remarks>
    /// A product ab is then at most 1.28 M^2. It is exactly h + l, where h is the rounded product and l is what that lost.
    /// The quotient q is the whole number nearest to h times the rounded 1/M. Each of those two roundings moves it by at most
    /// 1.28 M / 2^53, which is under 0.1493, so ab - qM is under 0.8 M again. As q is below 2^51, adding Rounder rounds it.
    /// Both h - qM and l are whole numbers below 2^53, so every other step is exact.
    /// </remarks>
    internal readonly struct FusedModulus<T> : IModulus<T>
        where T : struct, IDoubleLanes<T>
    {
        // From 2^52 to 2^53 the doubles are the whole numbers, and this is halfway.
        private const double Rounder = 3L << 51;

        private readonly T negated, reciprocal;
        private readonly long modulus;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public FusedModulus(ulong modulus)
        {
            this.modulus = (long)modulus;
            negated = default(T).Broadcast(-this.modulus);
            reciprocal = default(T).Broadcast(1.0 / this.modulus);
        }

        public int Lanes
        {
            [@MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => LaneMemory<T>.Count;
        }

        // A word is too long for a double, but each of its halves is not. If the quotient of the upper half passes 2^51,
        // it is still a whole number, and what it leaves is still exact and short. The second reduction settles that.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Of(ulong value)
        {
            const double HalfWord = 1L << 32;
            T low = negated.Broadcast(unchecked((long)(uint)value));
            return value <= uint.MaxValue ? Reduce(low) : Add(Reduce(negated.Broadcast((long)(value >> 32) * HalfWord)), low);
        }

        // Adding Rounder leaves the residue in the low bits, which is quicker than a cast.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Plain(T residue, int limb)
        {
            unchecked
            {
                long shifted = BitConverter.DoubleToInt64Bits(LaneMemory<T>.First(residue) + Rounder);
                long signed = shifted - BitConverter.DoubleToInt64Bits(Rounder);
                return (ulong)(signed + (modulus & (signed >> 63)));
            }
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Add(T a, T b) => Reduce(a.Plus(b));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Subtract(T a, T b) => Reduce(a.Minus(b));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T AddLoosely(T a, T b) => a.Plus(b);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T SubtractLoosely(T a, T b) => a.Minus(b);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Multiply(T a, T b)
        {
            T rounded = a.Times(b);
            return Reduce(rounded).Plus(a.ProductError(b, rounded));
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Read(ulong[] cells, int index, int stride) => LaneMemory<T>.Read(cells, index, stride);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Write(ulong[] cells, int index, int stride, T residue) => LaneMemory<T>.Write(cells, index, stride, residue);

        // Under the exponent of 2^52 the low bits of a double count ones, and under that of 2^84 they count 2^32.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T ReadWords(ulong[] words, int index)
        {
            const double Ones = 1L << 52, Halves = Ones * (1L << 32);
            T bits = Read(words, index, 1);
            T low = LaneMemory<T>.Rewrite(bits, shift: 0, keep: uint.MaxValue, set: 1075UL << 52).Minus(bits.Broadcast(Ones));
            T high = LaneMemory<T>.Rewrite(bits, shift: 32, keep: uint.MaxValue, set: 1107UL << 52).Minus(bits.Broadcast(Halves));
            return Add(Reduce(high), low);
        }

        // Reducing around (M - 1)/2 gives 0 to M - 1. That quotient is 1/2M from a tie, which is more than its error.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void WriteWords(ulong[] words, int index, T residue)
        {
            T middle = residue.Broadcast((modulus - 1) * 0.5);
            T shifted = Subtract(residue, middle).Plus(middle).Plus(residue.Broadcast(1L << 52));
            Write(words, index, 1, LaneMemory<T>.Rewrite(shifted, shift: 0, keep: (1UL << 52) - 1, set: 0));
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private T Reduce(T value)
        {
            T rounder = value.Broadcast(Rounder);
            return value.TimesPlus(reciprocal, rounder).Minus(rounder).TimesPlus(negated, value);
        }
    }
}
#endif
