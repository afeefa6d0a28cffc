namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Turns a table of powers into one from which 1^e + ... + k^e can be read for every k. Each lane adds up the powers
    /// that fall to it, so a sum is that of the last cell of each lane.
    /// </summary>
    internal static class RunningSums<TModulus, T>
        where TModulus : struct, IModulus<T>
        where T : struct
    {
        /// <summary>Fills the Powers of scratch for the k up to last.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static void Fill(TModulus modulus, int exponent, int last, ResidueScratch scratch)
        {
            PowerSieve<TModulus, T>.Fill(modulus, exponent, last, scratch);
            ulong[] cells = scratch.Powers;
            T sum = default(T);
            for (int k = 0; k <= last; k += modulus.Lanes)
            {
                sum = modulus.Add(sum, modulus.Read(cells, k, 1));
                modulus.Write(cells, k, 1, sum);
            }
        }

        /// <summary>Raises the exponent of the table by 1.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static void RaiseExponent(TModulus modulus, int last, ResidueScratch scratch)
        {
            ulong[] cells = scratch.Powers;
            T bases = Cells.Progression<TModulus, T>(modulus, first: 0, step: 1, scratch.Staging);
            T step = modulus.Of((ulong)modulus.Lanes);
            T previous = default(T), sum = default(T);
            for (int k = 0; k <= last; k += modulus.Lanes)
            {
                T present = modulus.Read(cells, k, 1);
                sum = modulus.Add(sum, modulus.Multiply(modulus.SubtractLoosely(present, previous), bases));
                modulus.Write(cells, k, 1, sum);
                previous = present;
                bases = modulus.Add(bases, step);
            }
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T UpTo(TModulus modulus, ulong[] cells, int k)
        {
            T sum = modulus.Read(cells, k, 0);
            for (int earlier = k - 1; earlier > k - modulus.Lanes && earlier > 0; earlier--)
            {
                sum = modulus.Add(sum, modulus.Read(cells, earlier, 0));
            }

            return sum;
        }
    }
}
