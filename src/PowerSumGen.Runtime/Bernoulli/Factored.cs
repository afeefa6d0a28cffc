namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// The lowest degrees on vectors of double, with fused multiply-adds and no loop. With u = x(x - 1), B_m(x) - B_m is a monic
    /// polynomial in u, times x - 1/2 for odd m. At x + 1 it is m Sum_(m-1)(x). Its terms hardly cancel, so the error
    /// is within a fixed multiple of |value| + 1.
    /// </summary>
    internal static class Factored
    {
        public const int FirstDegree = 2;
        public const int LastDegree = 7;

        /// <summary>Up to here, x + 1 and x + 1/2 are exact as pairs, and nothing overflows.</summary>
        public const double Limit = 1L << 51;
#if HAS_INTRINSICS

        // Where the pairs of doubles stand in a form.
        private const int Second = 0;
        private const int Third = 2;
        private const int Reciprocal = 4;
        private const int FormLength = 6;

        // The steps err by under 2^-98 of what the value would be if no term cancelled another, and that is
        // under 16 (|value| + 1). The 1 covers underflow too. This is 16 times their product.
        private const double Tolerance = 1.0 / (1L << 45) / (1L << 45);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Covers(int degree) => RoundingErrors.IsFused() && degree >= FirstDegree && degree <= LastDegree;

        /// <summary>For an n that is covered. False unless every lane of result is sure to be correctly rounded.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool TrySum<TTable, T>(int n, T x, out T result)
            where TTable : struct, IBernoulliTable
            where T : struct, IDoubleLanes<T>
        {
            Pair<T> multiple = Product<TTable, T>(n + 1, x);
            T scale = x.Broadcast(Number<TTable>(n + 1, Reciprocal)), bound = Bound(multiple);
            T rest = multiple.High.Times(x.Broadcast(Number<TTable>(n + 1, Reciprocal + 1)));
            result = multiple.High.TimesPlus(scale, multiple.Low.TimesPlus(scale, rest.Plus(bound)));
            return result.AllAtMost(multiple.High.TimesPlus(scale, multiple.Low.TimesPlus(scale, rest.Minus(bound)))) && x.Abs().AllAtMost(x.Broadcast(Limit));
        }

        // B_degree(x + 1) - B_degree(0). From degree 4 on, an even one has the factor u^2.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Pair<T> Product<TTable, T>(int degree, T x)
            where TTable : struct, IBernoulliTable
            where T : struct, IDoubleLanes<T>
        {
            Pair<T> u = Pair<T>.Shifted(x, 1).Times(x), value = u;
            if ((degree & 1) != 0)
            {
                value = value.Times(Pair<T>.Shifted(x, 0.5));
            }
            else if (degree > 2)
            {
                value = value.Times(u);
            }

            if (degree > 4)
            {
                Pair<T> rest = Plus<TTable, T>(u, degree, Second);
                if (degree == LastDegree)
                {
                    rest = Plus<TTable, T>(rest.Times(u), degree, Third);
                }

                value = value.Times(rest);
            }

            return value;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Pair<T> Plus<TTable, T>(Pair<T> value, int degree, int position)
            where TTable : struct, IBernoulliTable
            where T : struct, IDoubleLanes<T> =>
            value.Plus(Number<TTable>(degree, position), Number<TTable>(degree, position + 1));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T Bound<T>(Pair<T> value)
            where T : struct, IDoubleLanes<T>
        {
            T tolerance = value.High.Broadcast(Tolerance);
            return value.High.Abs().TimesPlus(tolerance, tolerance);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static double Number<TTable>(int degree, int position)
            where TTable : struct, IBernoulliTable =>
            default(TTable).FactoredForms[((degree - FirstDegree) * FormLength) + position];
#endif
    }
}
