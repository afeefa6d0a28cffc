namespace PowerSumGen.Runtime
{
    /// <summary>What the choice of a route needs to know of a call, apart from its modulus.</summary>
    internal readonly struct Demand
    {
        public readonly int N;

        /// <summary>Of the x, once the negative ones are mirrored. It is ulong.MaxValue for any larger one.</summary>
        public readonly ulong LargestX;

        /// <summary>How many x there are.</summary>
        public readonly int Count;

        public Demand(int n, ulong largestX, int count)
        {
            N = n;
            LargestX = largestX;
            Count = count;
        }
    }
}
