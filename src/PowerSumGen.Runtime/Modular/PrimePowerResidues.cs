namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>
    /// Sum_n(x) modulo p^e, for n of at least 1 and a prime too small for interpolation. With k = ap + r, k^n is the sum of
    /// C(n, j) (ap)^j r^(n-j), in which every j from e on vanishes. So the sums over a and over r come apart.
    /// </summary>
    internal readonly struct PrimePowerResidues<TModulus, T>
        where TModulus : struct, IModulus<T>
        where T : struct
    {
        private readonly TModulus modulus;
        private readonly int n, prime, lastTerm;
        private readonly ResidueScratch<T> scratch;

        public PrimePowerResidues(TModulus modulus, int n, int prime, int multiplicity, ResidueScratch<T> scratch)
        {
            this.modulus = modulus;
            this.n = n;
            this.prime = prime;
            this.scratch = scratch;
            lastTerm = Math.Min(multiplicity - 1, n);
        }

        /// <summary>For x = blocks * p + lastOffset. A block is the p values of k that share one a.</summary>
        public T SumOfBlocks(T blocks, int lastOffset)
        {
            AddUpOffsets(lastOffset);
            StartBlockSums(blocks);

            T lastStart = modulus.Multiply(blocks, modulus.Of((ulong)prime));
            T lastStartPower = modulus.Of(1), sum = default(T);

            // C(n, j) is binomialUnit times p^binomialPrimes, as only a number without the factor p has an inverse.
            T binomialUnit = modulus.Of(1);
            int binomialPrimes = 0;
            for (int j = 0; j <= lastTerm; j++)
            {
                if (j > 0)
                {
                    binomialUnit = modulus.Multiply(binomialUnit, UnitOf(n - j + 1, out int gained));
                    binomialUnit = modulus.Multiply(binomialUnit, modulus.Invert(UnitOf(j, out int lost)));
                    binomialPrimes += gained - lost;
                    lastStartPower = modulus.Multiply(lastStartPower, lastStart);
                    RaiseBlockSums(lastTerm - j);
                }

                T inWholeBlocks = modulus.Multiply(scratch.BlockSums[0], scratch.WholeBlock[j]);
                T inLastBlock = modulus.Multiply(lastStartPower, scratch.LastBlock[j]);
                T binomial = modulus.Multiply(binomialUnit, PowerOfPrime(binomialPrimes));
                sum = modulus.Add(sum, modulus.Multiply(binomial, modulus.Add(inWholeBlocks, inLastBlock)));
            }

            return sum;
        }

        // Entry j of WholeBlock becomes the sum of r^(n-j) over r below p, and that of LastBlock the sum up to lastOffset.
        private void AddUpOffsets(int lastOffset)
        {
            T[] powers = PowerSieve.Fill(modulus, n - lastTerm, prime - 1, scratch);
            for (int j = lastTerm; j >= 0; j--)
            {
                // r = 0 counts only as 0^0.
                T sum = modulus.Of(j == n ? 1UL : 0UL);
                scratch.LastBlock[j] = sum;
                for (int r = 1; r < prime; r++)
                {
                    sum = modulus.Add(sum, powers[r]);
                    if (r == lastOffset)
                    {
                        scratch.LastBlock[j] = sum;
                    }

                    if (j > 0)
                    {
                        powers[r] = modulus.Multiply(powers[r], modulus.Of((ulong)r));
                    }
                }

                scratch.WholeBlock[j] = sum;
            }
        }

        // Entry i becomes the sum of F_i(a) = p^i a(a - 1)...(a - i + 1) over the whole blocks. Such a sum telescopes,
        // and it divides only by i + 1, whose factors p are always among those of p^i.
        private void StartBlockSums(T blocks)
        {
            T falling = blocks;
            for (int i = 0; i <= lastTerm; i++)
            {
                T inverse = modulus.Invert(UnitOf(i + 1, out int primes));
                scratch.BlockSums[i] = modulus.Multiply(modulus.Multiply(falling, inverse), PowerOfPrime(i - primes));
                falling = modulus.Multiply(falling, modulus.Subtract(blocks, modulus.Of((ulong)i + 1)));
            }
        }

        // Multiplies what each entry sums by ap, as ap F_i = F_(i+1) + ip F_i. After j such steps, entry 0 sums (ap)^j.
        private void RaiseBlockSums(int lastNeeded)
        {
            T[] sums = scratch.BlockSums;
            T step = modulus.Of((ulong)prime), factor = default(T);
            for (int i = 0; i <= lastNeeded; i++)
            {
                sums[i] = modulus.Add(sums[i + 1], modulus.Multiply(factor, sums[i]));
                factor = modulus.Add(factor, step);
            }
        }

        // What is left of a positive value without its factors p, and how many those were.
        private T UnitOf(int value, out int primes)
        {
            for (primes = 0; value % prime == 0; primes++)
            {
                value /= prime;
            }

            return modulus.Of((ulong)value);
        }

        private T PowerOfPrime(int exponent)
        {
            T power = modulus.Of(1);
            for (T square = modulus.Of((ulong)prime); exponent > 0; exponent >>= 1, square = modulus.Multiply(square, square))
            {
                power = (exponent & 1) == 0 ? power : modulus.Multiply(power, square);
            }

            return power;
        }
    }
}
