namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>A modulus of any size above 1. Residues are plain numbers.</summary>
    internal readonly struct BigModulus : IModulus<BigInteger>
    {
        private readonly BigInteger modulus;

        public BigModulus(BigInteger modulus)
        {
            this.modulus = modulus;
        }

        public BigInteger Of(ulong value) => value % modulus;

        public BigInteger Plain(BigInteger residue) => residue;

        public BigInteger Add(BigInteger a, BigInteger b)
        {
            BigInteger sum = a + b;
            return sum < modulus ? sum : sum - modulus;
        }

        public BigInteger Subtract(BigInteger a, BigInteger b) => a < b ? a - b + modulus : a - b;

        public BigInteger Multiply(BigInteger a, BigInteger b) => a * b % modulus;

        // Euclid's algorithm. Each remainder is the residue times its multiplier.
        public BigInteger Invert(BigInteger residue)
        {
            BigInteger remainder = modulus, multiplier = 0, nextMultiplier = 1;
            for (BigInteger next = residue; next > 1;)
            {
                BigInteger quotient = BigInteger.DivRem(remainder, next, out BigInteger rest);
                (remainder, next) = (next, rest);
                (multiplier, nextMultiplier) = (nextMultiplier, multiplier - (quotient * nextMultiplier));
            }

            return BigIntegers.Modulo(nextMultiplier, modulus);
        }
    }
}
