namespace PowerSumGen.Runtime
{
    /// <summary>For a small n, a thread sums modulo a word in the same arrays again, so that it allocates nothing.</summary>
    internal static class KeptScratch
    {
        private const int LastKeptExponent = 1000;
        private const int MostTerms = 64;

        [global::System.ThreadStatic]
        private static Unset<SplitSum<WordWidth, ulong>> ofThisThread;

        public static SplitSum<WordWidth, ulong> For(int n) =>
            n > LastKeptExponent ? new SplitSum<WordWidth, ulong>(capacity: 1) : ofThisThread.Value ?? Keep();

        private static SplitSum<WordWidth, ulong> Keep()
        {
            SplitSum<WordWidth, ulong> sum = new SplitSum<WordWidth, ulong>(capacity: 1);
            sum.Join.Scratch.Expect(LastKeptExponent, MostTerms, words: 1);
            return ofThisThread.Value = sum;
        }
    }
}
