namespace PowerSumGen.Runtime
{
    /// <summary>The numerators that all the tables of an assembly share.</summary>
    internal static class KeptNumerators
    {
        private static Unset<NumeratorCache> shared;

        public static NumeratorCache Cache => shared.Value ?? shared.Publish(NewCache);

        private static NumeratorCache NewCache() => new NumeratorCache();
    }
}
