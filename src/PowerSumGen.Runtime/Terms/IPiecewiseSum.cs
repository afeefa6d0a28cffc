namespace PowerSumGen.Runtime
{
    /// <summary>A running sum that is a polynomial on each residue class of each of some pieces of k.</summary>
    internal interface IPiecewiseSum : IBoundedSum
    {
        /// <summary>The exact sum up to last, times a positive constant.</summary>
        Dyadic Multiple(Wide last);

        /// <summary>The k of a range that are in the same piece as its first.</summary>
        WideStretch FirstPiece(WideStretch range);
    }
}
