namespace PowerSumGen.Runtime
{
    /// <summary>Bernoulli numbers and coefficients modulo a number, up to a table's maxN. They read nothing else from it.</summary>
    internal static class BernoulliResidues<TTable>
        where TTable : struct, ITable
    {
        public static long BernoulliMod(int n, long modulus) => BernoulliResidue.OneNumber(Checked(n), modulus);

        public static long[] BernoulliNumbersMod(int n, long modulus) => BernoulliArrays.AllNumbers(Checked(n), modulus);

        public static long[] SumCoefficientsMod(int n, long modulus) => BernoulliArrays.AllCoefficients(Checked(n), modulus);

        private static int Checked(int n)
        {
            Arguments.CheckN(n, default(TTable).MaxN);
            return n;
        }
    }
}
