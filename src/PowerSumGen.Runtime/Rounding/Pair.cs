#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>In each lane, a number held as a rounded part and about what the roundings left over.</summary>
    internal readonly struct Pair<T>
        where T : struct, IDoubleLanes<T>
    {
        public readonly T High, Low;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Pair(T high, T low)
        {
            High = high;
            Low = low;
        }

        /// <summary>Exactly x + step, where step is a multiple of the last place of x.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Pair<T> Shifted(T x, double step)
        {
            T addend = x.Broadcast(step), sum = x.Plus(addend);
            return new Pair<T>(sum, x.Minus(sum.Minus(addend)));
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Pair<T> Times(T factor)
        {
            T product = High.Times(factor);
            return new Pair<T>(product, Low.TimesPlus(factor, High.ProductError(factor, product)));
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Pair<T> Times(Pair<T> factor)
        {
            Pair<T> product = Times(factor.High);
            return new Pair<T>(product.High, High.TimesPlus(factor.Low, product.Low));
        }

        /// <summary>Adds the constant high + low.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Pair<T> Plus(double high, double low)
        {
            T addend = High.Broadcast(high), sum = High.Plus(addend);
            return new Pair<T>(sum, Low.Plus(Low.Broadcast(low)).Plus(RoundingErrors.OfSums(High, addend, sum)));
        }
    }
}
#endif
