namespace PowerSumGen.Runtime
{
    /// <summary>Bernoulli numbers and coefficients modulo a number, past a table's maxN.</summary>
    internal static class ComputedBernoulliResidues
    {
        public static long BernoulliMod(int n, long modulus) => BernoulliResidue.OneNumber(Reach.Checked(n, int.MaxValue), modulus);

        public static long[] BernoulliNumbersMod(int n, long modulus) =>
            BernoulliArrays.AllNumbers(Reach.Checked(n, Reach.OfResidueArrays), modulus);

        public static long[] SumCoefficientsMod(int n, long modulus) =>
            BernoulliArrays.AllCoefficients(Reach.Checked(n, Reach.OfResidueArrays), modulus);
    }
}
