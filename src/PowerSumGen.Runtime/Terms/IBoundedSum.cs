namespace PowerSumGen.Runtime
{
    /// <summary>A running sum whose terms may be negative, and which knows how large they can be.</summary>
    internal interface IBoundedSum : IRunningSum
    {
        /// <summary>About a bound on every term whose k is at most reach in size. It is not negative, but may be NaN.</summary>
        double LargestTerm(double reach);
    }
}
