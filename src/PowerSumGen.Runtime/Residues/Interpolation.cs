namespace PowerSumGen.Runtime
{
    /// <summary>
    /// Sum_n(x) by Lagrange's formula, for n of at least 1 and a modulus with no prime factor up to LargestDivisor(n).
    /// In u = x(x + 1), Sum_n is a polynomial of degree m = LastPoint(n), times 2x + 1 for even n.
    /// So the sums at 0 to m settle it, which is half of the points that a polynomial in x would need.
    /// </summary>
    internal readonly struct Interpolation : IPartMethod
    {
        private readonly int n;

        public Interpolation(int n)
        {
            this.n = n;
        }

        public int BlockLength => 1;

        public int LastBase => LastPoint(n);

        public static int LastPoint(int n) => n - (n / 2);

        public static int LargestDivisor(int n) => (2 * LastPoint(n)) + 1;

        public T Sum<TModulus, T>(TModulus modulus, int count, ResidueScratch scratch)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            PowerSieve<TModulus, T>.Fill(modulus, n, LastBase, scratch);
            T denominator = default(T);
            for (int i = 0; i < count; i++)
            {
                T x = modulus.Read(scratch.Blocks, i, 0), next = modulus.Add(x, modulus.Of(1));
                PointRun<T> all = PointRuns<TModulus, T>.OfAll(modulus, n, modulus.Multiply(x, next), scratch);
                T numerator = (n & 1) == 0 ? modulus.Multiply(all.Value, modulus.Add(x, next)) : all.Value;
                modulus.Write(scratch.Numerators, i, 0, numerator);

                // The weights add up to their own denominator, m! (2m + 1)!, whatever x is.
                denominator = all.Weights;
            }

            return denominator;
        }
    }
}
