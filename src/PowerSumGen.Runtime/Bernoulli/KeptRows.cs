namespace PowerSumGen.Runtime
{
    /// <summary>
    /// The rows that no table embeds. Each is built on first use, and all the tables of an assembly share it.
    /// The largest takes 33 MB.
    /// </summary>
    internal static class KeptRows
    {
        // With the numerators and the slots, this stays within 200 MB.
        private const long MostBytes = 160000000;

        private static Unset<RowCache> shared;

        public static RowCache Cache => shared.Value ?? shared.Publish(NewCache);

        /// <summary>The source is asked only if the row is not there.</summary>
        public static Polynomial Row<TSource>(int row)
            where TSource : struct, IBernoulliSource =>
            (Cache.SlotOf(row).TryRead(out BuiltRow built) ? built : Cache.Build(row, BuildRow<TSource>)).Polynomial;

#if HAS_INTRINSICS
        // A small heap must keep room for the calls themselves.
        private static RowCache NewCache() =>
            new RowCache(global::System.Math.Min(MostBytes, global::System.GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4));
#else
        private static RowCache NewCache() => new RowCache(MostBytes);
#endif

        private static BuiltRow BuildRow<TSource>(int row)
            where TSource : struct, IBernoulliSource => new BuiltRow(BernoulliFormula.OfRow(default(TSource), row));
    }
}
