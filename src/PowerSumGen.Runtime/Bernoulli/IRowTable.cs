namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>The polynomials that a table embeds, with integer coefficients. Each is a row.</summary>
    internal interface IRowTable : ITable
    {
        /// <summary>The position of each row's first term, then the number of terms in all.</summary>
        ReadOnlySpan<int> RowStarts { get; }

        /// <summary>The common denominator of each row.</summary>
        ReadOnlySpan<ulong> RowDenominators { get; }

        /// <summary>The integer coefficients of each row, in the order that Polynomial describes.</summary>
        IntegerTable Terms { get; }
    }
}
