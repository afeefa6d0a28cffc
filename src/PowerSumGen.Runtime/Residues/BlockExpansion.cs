namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// With k = ap + r, k^n is the sum of C(n, j) (ap)^j r^(n-j), in which every j from e on vanishes modulo p^e. So the sums
    /// over a and over r come apart. A block is the p values of k that share one a. Its r lie on both sides of 0,
    /// so only the powers up to p/2 are needed.
    /// </summary>
    internal readonly struct BlockExpansion<TModulus, T>
        where TModulus : struct, IModulus<T>
        where T : struct
    {
        private readonly TModulus modulus;
        private readonly int n, prime, lastTerm;
        private readonly ResidueScratch scratch;

        public BlockExpansion(TModulus modulus, int n, int prime, int lastTerm, ResidueScratch scratch)
        {
            this.modulus = modulus;
            this.n = n;
            this.prime = prime;
            this.lastTerm = lastTerm;
            this.scratch = scratch;
        }

        /// <summary>As IPartMethod.Sum.</summary>
        public T Sum(int count)
        {
            Centre(count);
            StartBinomials();
            RunningSums<TModulus, T>.Fill(modulus, n - lastTerm, prime / 2, scratch);

            // Horner's rule in ap, from the last j down. Every term is multiplied by what lastTerm! is without its factors p.
            T scale = modulus.Of(1), belowZero = default(T);
            for (int j = lastTerm; j >= 0; j--)
            {
                // Of the r from 0 down, 0 counts only as 0^0.
                belowZero = SignedFor(j, RunningSum((prime - 1) / 2));
                T upToZero = modulus.Add(belowZero, modulus.Of(j == n ? 1UL : 0UL));
                T binomial = modulus.Multiply(modulus.Read(scratch.Binomials, j, 0), scale);
                ExtendBlockPolynomial(lastTerm - j, modulus.Multiply(binomial, modulus.Add(upToZero, RunningSum(prime / 2))));
                ExtendLastBlocks(count, j, binomial, belowZero, upToZero);
                if (j > 0)
                {
                    scale = modulus.Multiply(scale, UnitOf(j, out int _));
                    RunningSums<TModulus, T>.RaiseExponent(modulus, prime / 2, scratch);
                }
            }

            // The first block starts below 0, and those k are no part of the sum.
            T surplus = modulus.Multiply(belowZero, scale);
            T blockScale = IntegrateBlockPolynomial();
            for (int i = 0; i < count; i++)
            {
                T lastBlock = modulus.Multiply(modulus.Subtract(modulus.Read(scratch.Numerators, i, 0), surplus), blockScale);
                modulus.Write(scratch.Numerators, i, 0, modulus.Add(lastBlock, WholeBlocks(modulus.Read(scratch.Blocks, i, 0))));
            }

            return modulus.Multiply(scale, blockScale);
        }

        // An offset above p/2 is a negative one in the next block.
        private void Centre(int count)
        {
            for (int i = 0; i < count; i++)
            {
                modulus.Write(scratch.Numerators, i, 0, default(T));
                if (scratch.Offsets[i] > prime / 2)
                {
                    scratch.Offsets[i] -= prime;
                    modulus.Write(scratch.Blocks, i, 0, modulus.Add(modulus.Read(scratch.Blocks, i, 0), modulus.Of(1)));
                }
            }
        }

        // Cell j becomes C(n, j) times what j! is without its factors p, as only such a number has an inverse.
        private void StartBinomials()
        {
            // By Kummer's theorem, the power of p in C(n, j) is at most n.
            long primePart = 1;
            T unitPart = modulus.Of(1);
            modulus.Write(scratch.Binomials, 0, 0, unitPart);
            for (int j = 1; j <= lastTerm; j++)
            {
                unitPart = modulus.Multiply(unitPart, UnitOf(n - j + 1, out int gained));
                primePart = primePart * gained / PrimePartOf(j);
                modulus.Write(scratch.Binomials, j, 0, modulus.Multiply(unitPart, modulus.Of((ulong)primePart)));
            }
        }

        // The sum over a whole block is a polynomial in a. Cell i holds its coefficient of F_i = p^i a(a - 1)...(a - i + 1).
        // This multiplies it by ap, as ap F_i = F_(i+1) + ip F_i, and gives it a new constant term.
        private void ExtendBlockPolynomial(int degree, T constant)
        {
            ulong[] cells = scratch.BlockPolynomial;
            T lower = constant, step = modulus.Of((ulong)prime), factor = default(T);
            for (int i = 0; i < degree; i++)
            {
                T old = modulus.Read(cells, i, 0);
                modulus.Write(cells, i, 0, modulus.Add(lower, modulus.Multiply(factor, old)));
                lower = old;
                factor = modulus.Add(factor, step);
            }

            modulus.Write(cells, degree, 0, lower);
        }

        // The same step for the block in which each x lies, where a is known and r stops at the offset.
        private void ExtendLastBlocks(int count, int j, T binomial, T belowZero, T upToZero)
        {
            T step = modulus.Of((ulong)prime);
            for (int i = 0; i < count; i++)
            {
                int offset = scratch.Offsets[i];
                T upToOffset = offset >= 0
                    ? modulus.Add(upToZero, RunningSum(offset))
                    : modulus.Subtract(belowZero, SignedFor(j, RunningSum(-offset - 1)));
                T start = modulus.Multiply(modulus.Read(scratch.Blocks, i, 0), step);
                T higher = modulus.Multiply(modulus.Read(scratch.Numerators, i, 0), start);
                modulus.Write(scratch.Numerators, i, 0, modulus.Add(higher, modulus.Multiply(binomial, upToOffset)));
            }
        }

        // The sum of F_i over the a below b is p^i b(b - 1)...(b - i) / (i + 1), and the factors p of i + 1 are among those
        // of p^i. Cell i becomes the coefficient of that product of b, times the common denominator that is returned.
        private T IntegrateBlockPolynomial()
        {
            // The binomials are done with, so their cells take the powers of p.
            ulong[] cells = scratch.BlockPolynomial, primePowers = scratch.Binomials;
            T power = modulus.Of(1), earlierUnits = power, laterUnits = power;
            for (int i = 0; i <= lastTerm; i++)
            {
                modulus.Write(primePowers, i, 0, power);
                T unit = UnitOf(i + 1, out int primePart);
                int exponent = i;
                for (; primePart > 1; primePart /= prime)
                {
                    exponent--;
                }

                T factor = modulus.Multiply(earlierUnits, modulus.Read(primePowers, exponent, 0));
                modulus.Write(cells, i, 0, modulus.Multiply(modulus.Read(cells, i, 0), factor));
                earlierUnits = modulus.Multiply(earlierUnits, unit);
                power = modulus.Multiply(power, modulus.Of((ulong)prime));
            }

            for (int i = lastTerm; i > 0; i--)
            {
                laterUnits = modulus.Multiply(laterUnits, UnitOf(i + 1, out int _));
                modulus.Write(cells, i - 1, 0, modulus.Multiply(modulus.Read(cells, i - 1, 0), laterUnits));
            }

            return earlierUnits;
        }

        private T WholeBlocks(T blocks)
        {
            T sum = default(T);
            for (int i = lastTerm; i >= 0; i--)
            {
                T factor = modulus.Subtract(blocks, modulus.Of((ulong)i));
                sum = modulus.Multiply(modulus.Add(sum, modulus.Read(scratch.BlockPolynomial, i, 0)), factor);
            }

            return sum;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private T RunningSum(int last) => RunningSums<TModulus, T>.UpTo(modulus, scratch.Powers, last);

        // Turns a sum of r^(n-j) into that of (-r)^(n-j).
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private T SignedFor(int j, T sum) => ((n - j) & 1) == 0 ? sum : modulus.Subtract(default(T), sum);

        // What is left of a positive value without its factors p, whose product is primePart.
        private T UnitOf(int value, out int primePart)
        {
            primePart = PrimePartOf(value);
            return modulus.Of((ulong)(primePart == 1 ? value : value / primePart));
        }

        private int PrimePartOf(int value)
        {
            int primePart = 1;
            for (; value % prime == 0; value /= prime)
            {
                primePart *= prime;
            }

            return primePart;
        }
    }
}
