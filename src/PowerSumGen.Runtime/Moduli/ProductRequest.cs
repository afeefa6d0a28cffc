namespace PowerSumGen.Runtime
{
    /// <summary>
    /// Asks for Count coefficients, from First on, of Left times Right modulo x^Length - 1. Length is a power of two.
    /// </summary>
    internal readonly struct ProductRequest
    {
        public readonly SeriesHead Left, Right;
        public readonly int Length, First, Count;

        public ProductRequest(SeriesHead left, SeriesHead right, int length, int first, int count)
        {
            Left = left;
            Right = right;
            Length = length;
            First = first;
            Count = count;
        }
    }
}
