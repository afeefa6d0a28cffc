#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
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

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public FusedModulus(ulong modulus)
        {
            negated = default(T).Broadcast(-(long)modulus);
            reciprocal = default(T).Broadcast(1.0 / (long)modulus);
        }

        public int Lanes
        {
            [@MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => LaneMemory<T>.Count;
        }

        // A word is too long for a double, but each of its halves is not.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Of(ulong value)
        {
            const double HalfWord = 1L << 32;
            T low = negated.Broadcast(unchecked((long)(uint)value));
            return value <= uint.MaxValue
                ? Reduce(low)
                : Add(Multiply(negated.Broadcast((long)(value >> 32)), Reduce(negated.Broadcast(HalfWord))), low);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Plain(T residue, int limb)
        {
            long signed = unchecked((long)LaneMemory<T>.First(residue));
            return unchecked((ulong)(signed - ((long)LaneMemory<T>.First(negated) & (signed >> 63))));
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

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private T Reduce(T value)
        {
            T rounder = value.Broadcast(Rounder);
            return value.TimesPlus(reciprocal, rounder).Minus(rounder).TimesPlus(negated, value);
        }
    }
}
#endif
