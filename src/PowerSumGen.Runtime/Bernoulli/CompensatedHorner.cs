namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Horner's rule in about twice the precision of a double, with a bound on its own error.</summary>
    internal static class CompensatedHorner
    {
        /// <summary>False unless the bound proves, for every lane, that result is the correctly rounded value.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool TryEvaluate<T>(int degree, ReadOnlySpan<double> terms, T x, out T result)
            where T : struct, IDoubleLanes<T>
        {
            T square = x.Times(x);
            T squareError = x.ProductError(x, square);
            T linearSize = x.Abs().Plus(x.Broadcast(Rounding.UnderflowGuard));
            T squareSize = square.Plus(x.Broadcast(Rounding.UnderflowGuard));

            // The value so far is high + low. Size is what it would be if no term cancelled another.
            T high = x.Broadcast(terms[0]);
            T low = x.Broadcast(terms[1]);
            T size = high;
            for (int power = degree, i = 2; power > 0; i += 2)
            {
                T term = x.Broadcast(terms[i]);
                T lost = x.Broadcast(terms[i + 1]);
                T product;
                if (Polynomial.Gap(degree, power) == 1)
                {
                    product = high.Times(x);
                    lost = low.TimesPlus(x, lost.Plus(high.ProductError(x, product)));
                    size = size.TimesPlus(linearSize, term.Abs());
                    power -= 1;
                }
                else
                {
                    product = high.Times(square);
                    lost = low.TimesPlus(square, high.TimesPlus(squareError, lost).Plus(high.ProductError(square, product)));
                    size = size.TimesPlus(squareSize, term.Abs());
                    power -= 2;
                }

                high = product.Plus(term);
                low = lost.Plus(RoundingErrors.OfSums(product, term, high));
            }

            // After step i, |low| is at most (3i + 1) u size, and a step errs by at most 8u of that. Over k terms
            // this is under 16 k^2 u^2 size. Twice as much covers the roundings in size and in the test below.
            T bound = size.Times(x.Broadcast(8.0 * terms.Length * terms.Length * Rounding.RoundoffSquared));
            result = high.Plus(low.Plus(bound));

            // A difference, not a comparison, so that an overflow anywhere ends as NaN and fails.
            return result.Minus(high.Plus(low.Minus(bound))).AllAtMost(default(T));
        }
    }
}
