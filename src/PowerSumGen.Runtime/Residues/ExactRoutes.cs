namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>How a table comes by the exact sum, in order to reduce it. Each table names the one that it has the code for.</summary>
    internal interface IExactRoute
    {
        /// <summary>For an x that is not negative. False if this route is not expected to beat that cost.</summary>
        bool TrySum(int n, BigInteger x, BigInteger modulus, double costToBeat, out BigInteger residue);
    }

    /// <summary>By a row of the table, for an n up to its maxN.</summary>
    internal readonly struct ByStoredRow<TTable> : IExactRoute
        where TTable : struct, IBernoulliTable
    {
        public bool TrySum(int n, BigInteger x, BigInteger modulus, double costToBeat, out BigInteger residue)
        {
            bool isCheaper = RowResidue.CostOf(n, x, modulus) < costToBeat;
            residue = isCheaper ? RowResidue.Of(Rows<TTable>.Sum(n), x, modulus) : BigInteger.Zero;
            return isCheaper;
        }
    }

    /// <summary>The same, and past maxN by a kept row if that repays building it.</summary>
    internal readonly struct ByAnyRow<TTable> : IExactRoute
        where TTable : struct, IBernoulliTable
    {
        public bool TrySum(int n, BigInteger x, BigInteger modulus, double costToBeat, out BigInteger residue)
        {
            if (n <= default(TTable).MaxN)
            {
                return default(ByStoredRow<TTable>).TrySum(n, x, modulus, costToBeat, out residue);
            }

            double withoutRow = Math.Min(costToBeat, ResidueCosts.OfScaledSum(n, x, modulus));
            if (!ComputedBernoulli.RowRepays(n, withoutRow - RowResidue.CostOf(n, x, modulus)))
            {
                return default(WithoutRows).TrySum(n, x, modulus, costToBeat, out residue);
            }

            residue = RowResidue.Of(ComputedBernoulli.SumRow(n), x, modulus);
            return true;
        }
    }

    /// <summary>For a table that has no Bernoulli numbers.</summary>
    internal readonly struct WithoutRows : IExactRoute
    {
        public bool TrySum(int n, BigInteger x, BigInteger modulus, double costToBeat, out BigInteger residue)
        {
            bool isCheaper = ResidueCosts.OfScaledSum(n, x, modulus) < costToBeat;
            residue = isCheaper ? ScaledSum.Reduce(n, x, modulus) : BigInteger.Zero;
            return isCheaper;
        }
    }
}
