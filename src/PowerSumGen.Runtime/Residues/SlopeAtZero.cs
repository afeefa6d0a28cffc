namespace PowerSumGen.Runtime
{
    /// <summary>
    /// For even n, B_n is the coefficient of x in Sum_n(x). That is the polynomial of Interpolation over u, at u = 0.
    /// Every point but 0 has the factor u in its weight, so the same pass gives it if that factor is left out.
    /// </summary>
    internal readonly struct SlopeAtZero : IPartMethod
    {
        private readonly int n;

        public SlopeAtZero(int n)
        {
            this.n = n;
        }

        public int BlockLength => 1;

        public int LastBase => Interpolation.LastPoint(n);

        public T Sum<TModulus, T>(TModulus modulus, int count, ResidueScratch scratch)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            PowerSieve<TModulus, T>.Fill(modulus, n, LastBase, scratch);
            PointRun<T> zero = new PointRun<T>(before: modulus.Of((ulong)LastBase), after: modulus.Of(1), weights: default(T));
            PointRun<T> all = PointRuns<TModulus, T>.Append(modulus, n, default(T), zero, scratch);
            modulus.Write(scratch.Numerators, 0, 0, all.Value);

            // At u = 0, only point 0 has a weight.
            return all.After;
        }
    }
}
