namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>
    /// The numerator of one B_n, for an even n. It is the integer nearest to 2 D n! zeta(n) / (2 pi)^n, where D is the
    /// denominator, and 1 / zeta(n) is the product of 1 - p^-n over the primes.
    /// </summary>
    /// <remarks>
    /// Let the numerator be below 2^L. The primes up to P = 2^((L + 10)/n) + 1 are taken. The rest change zeta by under
    /// P^(1-n) / (n - 1), and so the numerator by under 2^-10 P / (n - 1). P is about n/17, and never 100 times n - 1.
    /// Each prime's steps err by under 2^-(L+56), and there are under 2^13 primes. The power of 2 pi errs by under
    /// 2^-(L+40) of itself. So the error in the numerator is below 1/4.
    /// </remarks>
    internal static class EulerProduct
    {
        private const int GuardBits = 64;

        public static BigInteger Numerator(int n)
        {
            LongProducts products = LongProducts.ForWork(Costs.OfOneNumeratorInBigIntegers(n));
            LongFloat top = new LongFloat(products.ProductOfRange(1, n) * DenominatorFormulas.BernoulliDenominator(n), 1);
            int length = (int)top.Top() - (int)(n * Math.Log(2 * Math.PI, 2)), bits = length + GuardBits;
            LongFloat circle = new LongFloat(Pi.Squared(bits, products), 2 - bits).ToPower(n / 2, bits, products);

            // The product so far is 1 - lack / whole. From the largest prime down, each step needs more bits than the last.
            LongFloat lack = default(LongFloat), whole = new LongFloat(1, 0);
            for (int p = (int)Math.Pow(2, (length + 10.0) / n) + 1; p >= 2; p--)
            {
                if (Primes.IsPrime(p))
                {
                    int needed = Math.Max(GuardBits, bits - (int)(n * Math.Log(p, 2)));
                    LongFloat power = new LongFloat(p, 0).ToPower(n, needed, products);
                    lack = whole.PlusTimes(-1, lack, needed).PlusTimes(1, lack.Times(power, needed, products), needed);
                    whole = whole.Times(power, needed, products);
                }
            }

            LongFloat bottom = whole.PlusTimes(-1, lack, bits).Times(circle, bits, products);
            BigInteger nearest = (top.Times(whole, bits, products).Over(bottom, fractionBits: 1, products) + 1) / 2;
            return n % 4 == 0 ? -nearest : nearest;
        }
    }
}
