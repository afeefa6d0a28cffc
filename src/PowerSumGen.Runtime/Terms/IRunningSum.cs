namespace PowerSumGen.Runtime
{
    /// <summary>A sum from a fixed first k, set against a budget.</summary>
    internal interface IRunningSum
    {
        /// <summary>About the sum up to last, less the budget. Its sign is exact. Last is not below first.</summary>
        double Excess(long last);

        /// <summary>The same, for a last of any size.</summary>
        double Excess(Wide last);

        /// <summary>The same exactly, for an integer total. For a floating one it is 1 or -1.</summary>
        Wide WholeExcess(Wide last);
    }
}
