namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>
    /// The Bernoulli numbers of a table, and its polynomials up to the last that is worth embedding.
    /// Row 2n is Sum_n(x), and row 2n + 1 is B_n(x).
    /// </summary>
    internal interface IBernoulliTable : IDenominatorTable, IRowTable
    {
        /// <summary>The numerator of B_n for each n.</summary>
        IntegerTable BernoulliNumerators { get; }

        /// <summary>B_n for each n, correctly rounded.</summary>
#if NEVER_ON_MONO
        ReadOnlySpan<double> BernoulliNumbers { get; }
#else
        double[] BernoulliNumbers { get; }
#endif

        /// <summary>Each term over its row's denominator, as a sum of two doubles.</summary>
        ReadOnlySpan<double> RoundedTerms { get; }
#if HAS_INTRINSICS

        /// <summary>For each degree m that Factored covers: its second and third coefficients and 1/m, each as a sum of two doubles.</summary>
        ReadOnlySpan<double> FactoredForms { get; }
#endif

        /// <summary>A row that is not embedded. Only a table that has such rows gets the code that builds them.</summary>
        Polynomial LateRow(int row);
    }
}
