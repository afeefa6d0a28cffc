namespace PowerSumGen.Runtime
{
    /// <summary>
    /// The numbers generated for one annotated type. A table is an empty struct that is passed as a type
    /// argument, so the JIT compiles each use with the table's addresses as constants.
    /// </summary>
    internal interface IDenominatorTable
    {
        int MaxN { get; }

        /// <summary>q_n for each n.</summary>
        IntegerTable Quotients { get; }

        /// <summary>The denominator of B_n for each n.</summary>
        IntegerTable BernoulliDenominators { get; }
    }
}
