namespace PowerSumGen.Runtime
{
    /// <summary>The denominators of a table.</summary>
    internal interface IDenominatorTable : ITable
    {
        /// <summary>q_n for each n.</summary>
        IntegerTable Quotients { get; }

        /// <summary>The denominator of B_n for each n.</summary>
        IntegerTable BernoulliDenominators { get; }
    }
}
