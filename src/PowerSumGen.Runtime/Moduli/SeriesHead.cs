namespace PowerSumGen.Runtime
{
    /// <summary>The first Count terms of a power series.</summary>
    internal readonly struct SeriesHead
    {
        public readonly ulong[] Terms;
        public readonly int Count;

        public SeriesHead(ulong[] terms, int count)
        {
            Terms = terms;
            Count = count;
        }
    }
}
