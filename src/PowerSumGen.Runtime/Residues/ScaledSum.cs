namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>
    /// Interpolation for a modulus that may have small primes. Lagrange's weights are taken times their denominator, (2m + 1)!,
    /// and so is the modulus. Dividing that out at the end is exact.
    /// </summary>
    /// <remarks>
    /// With u_j = j(j + 1), point i then has the weight (-1)^(m-i) (2i + 1) C(2m + 1, m - i) times the product of u - u_j over
    /// the other points. For even n the sum at i is first divided by 2i + 1, as Interpolation explains.
    /// </remarks>
    internal sealed class ScaledSum
    {
        private readonly int n, m;
        private readonly BigInteger u, period;

        // Those of the next point, as the points are visited in order.
        private BigInteger sumOfPowers, binomial = 1;

        private ScaledSum(int n, BigInteger x, BigInteger period)
        {
            this.n = n;
            this.period = period;
            m = Interpolation.LastPoint(n);
            u = x * (x + 1) % period;
            for (int k = 1; k <= m; k++)
            {
                binomial = binomial * (m + 1 + k) / k;
            }
        }

        /// <summary>For an n of at least 1.</summary>
        public static BigInteger Reduce(int n, BigInteger x, BigInteger modulus)
        {
            BigInteger factorial = 1;
            for (long k = Interpolation.LargestDivisor(n); k > 1; k -= 2)
            {
                factorial *= k * (k - 1);
            }

            BigInteger period = factorial * modulus, reduced = x % period;
            ScaledSum sum = new ScaledSum(n, reduced, period);
            BigInteger scaled = sum.OfPoints(0, sum.m + 1, out BigInteger _);
            return BigIntegers.Modulo(n % 2 == 0 ? scaled * ((2 * reduced) + 1) : scaled, period) / factorial;
        }

        // Lagrange's sum as if there were only these points, and the product of their u - u_j.
        private BigInteger OfPoints(int first, int count, out BigInteger product)
        {
            if (count == 1)
            {
                product = u - ((long)first * (first + 1));
                return OfNextPoint(first);
            }

            BigInteger low = OfPoints(first, count / 2, out BigInteger lowProduct);
            BigInteger high = OfPoints(first + (count / 2), count - (count / 2), out BigInteger highProduct);
            product = lowProduct * highProduct % period;
            return ((low * highProduct) + (high * lowProduct)) % period;
        }

        private BigInteger OfNextPoint(int i)
        {
            sumOfPowers += BigInteger.Pow(i, n);
            int factor = (n % 2 == 0 ? 1 : (2 * i) + 1) * ((m - i) % 2 == 0 ? 1 : -1);
            BigInteger weighted = binomial * factor * sumOfPowers;
            binomial = binomial * (m - i) / (m + i + 2);
            return weighted;
        }
    }
}
