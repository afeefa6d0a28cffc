namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sum_n(x) modulo a word, for an n of at least 1 that the caller has checked.</summary>
    internal readonly struct WordResidues : IResidueSource
    {
        // Up to here, a thread uses the same arrays again.
        private const int LastKeptExponent = 1000;
        private const int MostTerms = 64;

        [global::System.ThreadStatic]
        private static Unset<SplitSum<WordWidth, ulong>> ofThisThread;

        [@MethodImpl(MethodImplOptions.NoInlining)]
        public static ulong Reduce(int n, ulong x, ulong modulus)
        {
            if (modulus < 1)
            {
                throw Arguments.TooSmall("modulus", modulus, 1);
            }

            SplitSum<WordWidth, ulong> sum =
                n > LastKeptExponent ? new SplitSum<WordWidth, ulong>(capacity: 1) : ofThisThread.Value ?? Keep();
            return sum.At(n, x, modulus);
        }

        ulong IResidueSource.SumMod(int n, ulong x, ulong modulus) => Reduce(n, x, modulus);

        private static SplitSum<WordWidth, ulong> Keep()
        {
            SplitSum<WordWidth, ulong> sum = new SplitSum<WordWidth, ulong>(capacity: 1);
            sum.Join.Scratch.Expect(Interpolation.LastPoint(LastKeptExponent), MostTerms, words: 1);
            return ofThisThread.Value = sum;
        }
    }
}
