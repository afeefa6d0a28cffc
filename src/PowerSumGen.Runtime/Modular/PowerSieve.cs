namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// k^exponent for each k from 1 to last. Only a prime needs a power: any other k is one product of earlier entries.
    /// </summary>
    internal static class PowerSieve
    {
        public static T[] Fill<TModulus, T>(TModulus modulus, int exponent, int last, ResidueScratch<T> scratch)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            T[] powers = scratch.Powers;
            ushort[] factors = scratch.Factors;
            MarkComposites(factors, last);
            for (int prime = 2; prime <= last;)
            {
                prime = RaiseFourPrimes(modulus, exponent, prime, last, scratch);
            }

            powers[1] = modulus.Of(1);
            for (int k = 4; k <= last; k++)
            {
                uint factor = (k & 1) == 0 ? 2u : factors[k >> 1];
                if (factor != 0)
                {
                    powers[k] = modulus.Multiply(powers[factor], powers[factor == 2 ? (uint)k >> 1 : (uint)k / factor]);
                }
            }

            return powers;
        }

        /// <summary>1^n + ... + last^n, term by term.</summary>
        public static T AddUp<TModulus, T>(TModulus modulus, int n, int last, ResidueScratch<T> scratch)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            T[] powers = Fill(modulus, n, last, scratch);
            T sum = default(T);
            for (int k = 1; k <= last; k++)
            {
                sum = modulus.Add(sum, powers[k]);
            }

            return sum;
        }

        private static void MarkComposites(ushort[] factors, int last)
        {
            Array.Clear(factors, 0, (last / 2) + 1);
            for (int p = 3; p * p <= last; p += 2)
            {
                if (factors[p / 2] == 0)
                {
                    for (int half = p * p / 2; half <= last / 2; half += p)
                    {
                        factors[half] = (ushort)p;
                    }
                }
            }
        }

        // A number past last where no prime is left.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int PrimeAfter(int prime, int last, ushort[] factors)
        {
            int candidate = (prime + 1) | 1;
            while (candidate <= last && factors[candidate >> 1] != 0)
            {
                candidate += 2;
            }

            return candidate;
        }

        // One power is a chain of products that each wait for the last. Four chains keep the multiplier busy.
        // Returns the prime after the fourth.
        private static int RaiseFourPrimes<TModulus, T>(
            TModulus modulus, int exponent, int first, int last, ResidueScratch<T> scratch)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            int second = PrimeAfter(first, last, scratch.Factors);
            int third = PrimeAfter(second, last, scratch.Factors);
            int fourth = PrimeAfter(third, last, scratch.Factors);
            T baseA = modulus.Of(exponent == 0 ? 1 : (ulong)first), a = baseA;
            T baseB = modulus.Of(exponent == 0 ? 1 : (ulong)second), b = baseB;
            T baseC = modulus.Of(exponent == 0 ? 1 : (ulong)third), c = baseC;
            T baseD = modulus.Of(exponent == 0 ? 1 : (ulong)fourth), d = baseD;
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

            // Entry 0 is never read, so it takes the powers of numbers past last.
            T[] powers = scratch.Powers;
            powers[first] = a;
            powers[second <= last ? second : 0] = b;
            powers[third <= last ? third : 0] = c;
            powers[fourth <= last ? fourth : 0] = d;
            return PrimeAfter(fourth, last, scratch.Factors);
        }
    }
}
