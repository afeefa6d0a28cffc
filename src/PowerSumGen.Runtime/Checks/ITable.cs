namespace PowerSumGen.Runtime
{
    /// <summary>A table's numbers: an empty struct that goes as a type argument, so the JIT knows their addresses.</summary>
    internal interface ITable
    {
        int MaxN { get; }
    }
}
