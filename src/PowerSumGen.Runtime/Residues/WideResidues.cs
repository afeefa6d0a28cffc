namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>WordResidues for an x and a modulus of any size.</summary>
    internal static class WideResidues
    {
        /// <summary>Below this n, a table's polynomial is as fast for a modulus of two words.</summary>
        public const int FirstLongRow = 128;

        public static BigInteger Reduce(int n, BigInteger x, BigInteger modulus)
        {
            if (modulus.Sign < 1)
            {
                throw Arguments.TooSmall("modulus", modulus, 1);
            }

            // Sum_n(-x - 1) = (-1)^(n+1) Sum_n(x).
            BigInteger reflected = x.Sign < 0 ? -x - 1 : x;
            BigInteger sum = reflected <= ulong.MaxValue && modulus <= ulong.MaxValue
                ? WordResidues.Reduce(n, (ulong)reflected, (ulong)modulus)
                : new SplitSum<AnyWidth, BigInteger>(capacity: 1).At(n, reflected, modulus);
            return x.Sign < 0 && n % 2 == 0 && !sum.IsZero ? modulus - sum : sum;
        }
    }
}
