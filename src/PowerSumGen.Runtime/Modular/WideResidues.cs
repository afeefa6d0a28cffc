namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>
    /// WordResidues for an x and a modulus of any size. Each part of the modulus that fits a word is summed in words.
    /// </summary>
    internal static class WideResidues
    {
        /// <summary>Below this n, a table's polynomial is as fast for a prime modulus.</summary>
        public const int FirstLongRow = 600;

        // For a wider modulus, the products of full residues cost more than the polynomial's.
        private const int MostBits = 256;

        /// <summary>Whether the modulus is wider than a word, and is summed faster here than by a table's polynomial.</summary>
        public static bool BeatsPolynomial(int n, BigInteger modulus)
        {
            if (n < FirstLongRow || modulus <= ulong.MaxValue || !(modulus >> MostBits).IsZero)
            {
                return false;
            }

            for (int prime = 2; prime <= Interpolation.LargestDivisor(n) && modulus > ulong.MaxValue; prime++)
            {
                int multiplicity = DivideOut(prime, ref modulus);
                int products = multiplicity * (prime + multiplicity);
                if (products > 2 * n && BigInteger.Pow(prime, multiplicity) > ulong.MaxValue)
                {
                    return false;
                }
            }

            return true;
        }

        public static BigInteger Reduce(int n, BigInteger x, BigInteger modulus)
        {
            if (modulus.Sign < 1)
            {
                throw Arguments.TooSmall("modulus", modulus, 1);
            }

            BigInteger reflected = x.Sign < 0 ? -x - 1 : x;
            if (modulus > ulong.MaxValue && reflected <= Interpolation.LastPoint(n))
            {
                // Sum_n(-x - 1) = (-1)^(n+1) Sum_n(x).
                int last = (int)reflected;
                BigInteger sum = PowerSieve.AddUp(new BigModulus(modulus), n, last, new ResidueScratch<BigInteger>(last + 1, 0));
                return BigIntegers.Modulo(x.Sign < 0 && n % 2 == 0 ? -sum : sum, modulus);
            }

            BigInteger residue = BigInteger.Zero, joined = BigInteger.One, rest = modulus;
            for (int prime = 2; prime <= Interpolation.LargestDivisor(n) && rest > ulong.MaxValue; prime++)
            {
                int multiplicity = DivideOut(prime, ref rest);
                if (multiplicity > 0)
                {
                    BigInteger part = BigInteger.Pow(prime, multiplicity);
                    residue = Join(residue, joined, OfPrimePower(n, x, part, prime, multiplicity), part);
                    joined *= part;
                }
            }

            return rest.IsOne ? residue : Join(residue, joined, OfRest(n, x, rest), rest);
        }

        // Returns how many times the prime went into the value.
        private static int DivideOut(int prime, ref BigInteger value)
        {
            int multiplicity = 0;
            for (; (value % prime).IsZero; multiplicity++)
            {
                value /= prime;
            }

            return multiplicity;
        }

        private static BigInteger OfPrimePower(int n, BigInteger x, BigInteger part, int prime, int multiplicity)
        {
            if (part <= ulong.MaxValue)
            {
                return AnyUpperEnd.ByPeriods<WordResidues>(n, x, (ulong)part);
            }

            int lastOffset = (int)BigIntegers.Modulo(x, prime);
            ResidueScratch<BigInteger> scratch = new ResidueScratch<BigInteger>(prime, multiplicity);
            return new PrimePowerResidues<BigModulus, BigInteger>(new BigModulus(part), n, prime, multiplicity, scratch)
                .SumOfBlocks(BigIntegers.Modulo((x - lastOffset) / prime, part), lastOffset);
        }

        private static BigInteger OfRest(int n, BigInteger x, BigInteger rest)
        {
            if (rest <= ulong.MaxValue)
            {
                return AnyUpperEnd.ByPeriods<WordResidues>(n, x, (ulong)rest);
            }

            ResidueScratch<BigInteger> scratch = new ResidueScratch<BigInteger>(Interpolation.LastPoint(n), 0);
            return Interpolation.Interpolate(new BigModulus(rest), n, BigIntegers.Modulo(x, rest), scratch);
        }

        // The number below joined * part that has both residues.
        private static BigInteger Join(BigInteger ofJoined, BigInteger joined, BigInteger ofPart, BigInteger part) =>
            ofJoined + (joined * BigIntegers.Modulo((ofPart - ofJoined) * new BigModulus(part).Invert(joined % part), part));
    }
}
