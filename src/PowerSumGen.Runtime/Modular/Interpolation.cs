namespace PowerSumGen.Runtime
{
    /// <summary>
    /// Sum_n(x) by Lagrange's formula, for n of at least 1 and a modulus with no prime factor up to LargestDivisor(n).
    /// In u = x(x + 1), Sum_n is a polynomial of degree m = LastPoint(n), times 2x + 1 for even n.
    /// So the sums at 0 to m settle it, which is half of the points that a polynomial in x would need.
    /// </summary>
    internal static class Interpolation
    {
        public static int LastPoint(int n) => (n + 1) / 2;

        public static int LargestDivisor(int n) => (2 * LastPoint(n)) + 1;

        // With u_j = j(j + 1), point i has the weight (2i + 1) Before_i After_i / (m! (2m + 1)!), where Before_i is the
        // product of (u - u_j)(m - j) over j < i, and After_i that of -(u - u_j)(m + j + 1) over j > i. Horner's rule
        // applies After_i as it goes. The weights add up to 1, which gives their denominator in the same pass.
        public static T Interpolate<TModulus, T>(TModulus modulus, int n, T x, ResidueScratch<T> scratch)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            int m = LastPoint(n);
            T[] powers = PowerSieve.Fill(modulus, n, m, scratch);
            T one = modulus.Of(1);
            T distance = modulus.Multiply(x, modulus.Add(x, one));
            T falling = modulus.Of((ulong)m), odd = one;
            T sumAtPoint = default(T), before = one;
            T numerator = default(T), denominator = one;
            for (int i = 1; i <= m; i++)
            {
                before = modulus.Multiply(before, modulus.Multiply(distance, falling));
                T even = modulus.Add(odd, one);
                odd = modulus.Add(even, one);
                falling = modulus.Subtract(falling, one);
                distance = modulus.Subtract(distance, even);
                sumAtPoint = modulus.Add(sumAtPoint, powers[i]);

                // For even n, the polynomial's value is the sum over 2i + 1, which cancels that factor of the weight.
                T weight = modulus.Multiply(before, odd);
                T term = modulus.Multiply(sumAtPoint, (n & 1) == 0 ? before : weight);
                T after = modulus.Multiply(distance, modulus.Add(falling, odd));
                numerator = modulus.Subtract(term, modulus.Multiply(numerator, after));
                denominator = modulus.Subtract(weight, modulus.Multiply(denominator, after));
            }

            T value = modulus.Multiply(numerator, modulus.Invert(denominator));
            return (n & 1) == 0 ? modulus.Multiply(value, modulus.Add(modulus.Add(x, x), one)) : value;
        }
    }
}
