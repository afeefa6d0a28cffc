namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

    /// <summary>
    /// k^exponent for each k from 1 to last. Only a prime needs a power: any other k is one product of earlier entries.
    /// </summary>
    internal static class PowerSieve<TModulus, T>
        where TModulus : struct, IModulus<T>
        where T : struct
    {
        /// <summary>Fills the Powers of scratch. Cell 0 gets 0, even for the exponent 0.</summary>
        public static void Fill(TModulus modulus, int exponent, int last, ResidueScratch scratch)
        {
            MarkComposites(scratch.Factors, last);
            modulus.Write(scratch.Powers, 0, 0, default(T));
            modulus.Write(scratch.Powers, 1, 0, modulus.Of(1));
            RaisePrimes(modulus, exponent, last, scratch);
            MultiplyOut(modulus, last, scratch.Powers, scratch.Factors);
        }

        [@MethodImpl(Compiling.HotLoop)]
        private static void MarkComposites(ushort[] factors, int last)
        {
            int lastHalf = last / 2;
            Array.Clear(factors, 0, lastHalf + 1);
            for (int p = 3; p * p <= last + 1; p += 2)
            {
                if (factors[p / 2] == 0)
                {
                    for (int half = p * p / 2; half <= lastHalf; half = unchecked(half + p))
                    {
                        factors[half] = unchecked((ushort)p);
                    }
                }
            }
        }

        [@MethodImpl(Compiling.HotLoop)]
        private static void RaisePrimes(TModulus modulus, int exponent, int last, ResidueScratch scratch)
        {
            unchecked
            {
                ushort[] factors = scratch.Factors;
                int[] primes = scratch.Bases;
                primes[0] = 2;
                int count = 1;
                for (int k = 3; k <= last; k += 2)
                {
                    // Whether k is prime cannot be predicted, so it is always stored, and only the count depends on that.
                    primes[count] = k;
                    count += (int)((uint)(factors[k >> 1] - 1) >> 31);
                    if (count == Cells.Chains * modulus.Lanes)
                    {
                        RaiseBases(modulus, exponent, count, scratch);
                        count = 0;
                    }
                }

                if (count > 0)
                {
                    RaiseBases(modulus, exponent, count, scratch);
                }
            }
        }

        // Raises the first count of the Bases, in four chains of lanes.
        [@MethodImpl(Compiling.HotLoop)]
        private static void RaiseBases(TModulus modulus, int exponent, int count, ResidueScratch scratch)
        {
            unchecked
            {
                int lanes = modulus.Lanes;
                int[] bases = scratch.Bases;
                ulong[] staging = scratch.Staging, powers = scratch.Powers;
                for (int i = 0; i < count; i++)
                {
                    modulus.Write(staging, i, 0, modulus.Of(exponent == 0 ? 1 : (uint)bases[i]));
                }

                // Lanes past count hold what an earlier use left there, and their results are dropped.
                T baseA = modulus.Read(staging, 0, 1), a = baseA;
                T baseB = modulus.Read(staging, lanes, 1), b = baseB;
                T baseC = modulus.Read(staging, 2 * lanes, 1), c = baseC;
                T baseD = modulus.Read(staging, 3 * lanes, 1), d = baseD;
                for (int bit = 62 - Word.LeadingZeros((ulong)exponent); bit >= 0; bit--)
                {
                    a = modulus.Multiply(a, a);
                    b = modulus.Multiply(b, b);
                    c = modulus.Multiply(c, c);
                    d = modulus.Multiply(d, d);
                    if (((exponent >> bit) & 1) != 0)
                    {
                        a = modulus.Multiply(a, baseA);
                        b = modulus.Multiply(b, baseB);
                        c = modulus.Multiply(c, baseC);
                        d = modulus.Multiply(d, baseD);
                    }
                }

                modulus.Write(staging, 0, 1, a);
                modulus.Write(staging, lanes, 1, b);
                modulus.Write(staging, 2 * lanes, 1, c);
                modulus.Write(staging, 3 * lanes, 1, d);
                for (int i = 0; i < count; i++)
                {
                    modulus.Write(powers, bases[i], 0, modulus.Read(staging, i, 0));
                }
            }
        }

        [@MethodImpl(Compiling.HotLoop)]
        private static void MultiplyOut(TModulus modulus, int last, ulong[] powers, ushort[] factors)
        {
            unchecked
            {
                T ofTwo = modulus.Read(powers, 2, 0);
                for (int half = 2; half <= last / 2; half++)
                {
                    // The even k fill the lanes as soon as all their halves come before them.
                    if (half < modulus.Lanes)
                    {
                        modulus.Write(powers, 2 * half, 0, modulus.Multiply(ofTwo, modulus.Read(powers, half, 0)));
                    }
                    else if ((half & (modulus.Lanes - 1)) == 0)
                    {
                        modulus.Write(powers, 2 * half, 2, modulus.Multiply(ofTwo, modulus.Read(powers, half, 1)));
                    }

                    // A prime takes the factor 1, which costs less than a branch.
                    uint odd = (uint)(2 * half) + 1, factor = factors[half] | 1u;
                    T ofCofactor = modulus.Read(powers, (int)(odd / factor), 0);
                    modulus.Write(powers, (int)odd, 0, modulus.Multiply(modulus.Read(powers, (int)factor, 0), ofCofactor));
                }
            }
        }
    }
}
