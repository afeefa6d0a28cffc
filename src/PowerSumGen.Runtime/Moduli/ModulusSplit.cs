namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using Int32List = global::System.Collections.Generic.List<int>;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
    using PrimePowerList = global::System.Collections.Generic.List<PrimePower>;

    /// <summary>
    /// Splits a modulus into the powers of its primes up to a limit, and the rest. Each method adds those powers to parts in
    /// ascending order, and returns the rest.
    /// </summary>
    internal static class ModulusSplit
    {
        /// <summary>No prime is tried above this number over the words that are left, so that a split is always quick.</summary>
        public const long MostTrialWork = 5000000000;

        [@MethodImpl(Compiling.HotLoop)]
        public static ulong OfWord(ulong modulus, int limit, PrimePowerList parts)
        {
            ulong rest = modulus;
            uint last = LastCandidate(rest, limit);

            // After 2 and 3, every prime is next to a multiple of 6.
            for (uint candidate = 2, gap = 1; candidate <= last; candidate += gap, gap = candidate <= 5 ? 2 : 6 - gap)
            {
                if (IsMultiple(rest, candidate))
                {
                    int multiplicity = 0;
                    for (; IsMultiple(rest, candidate); multiplicity++)
                    {
                        rest /= candidate;
                    }

                    parts.Add(new PrimePower((int)candidate, multiplicity));
                    last = LastCandidate(rest, limit);
                }
            }

            // What has no prime up to its square root is a prime itself.
            if (rest == 1 || rest > (ulong)limit)
            {
                return rest;
            }

            parts.Add(new PrimePower((int)rest, 1));
            return 1;
        }

        /// <summary>For a limit of at least 2. The rest may have a prime within it that MostTrialWork has left untried.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static BigInteger OfAnyLength(BigInteger modulus, int limit, PrimePowerList parts)
        {
            BigInteger rest = modulus.IsEven ? WithoutPrime(modulus, 2, parts) : modulus;
            ulong[] limbs = IntegerTableBuilder.ToLimbs(rest);
            Int32List primes = new Int32List();
            byte[] marks = Array.Empty<byte>();
            for (int next = 3; next <= limit && limbs.Length > 1;)
            {
                next = Primes.SieveFrom(next, limit, ref marks, primes);
                for (int i = 0, end; i < primes.Count && limbs.Length > 1; i = end)
                {
                    if (primes[i] > MostTrialWork / limbs.Length)
                    {
                        return rest;
                    }

                    // One pass over the limbs tries as many primes as fit two words.
                    ulong first = ProductFrom(primes, i, out int middle), second = ProductFrom(primes, middle, out end);
                    Limbs.ScaledRemainders(limbs, ref first, ref second);
                    for (int j = i; j < end; j++)
                    {
                        if ((j < middle ? first : second) % (uint)primes[j] == 0)
                        {
                            rest = WithoutPrime(rest, primes[j], parts);
                            limbs = IntegerTableBuilder.ToLimbs(rest);
                        }
                    }
                }
            }

            return limbs.Length > 1 ? rest : OfWord(limbs[0], limit, parts);
        }

        private static ulong ProductFrom(Int32List primes, int start, out int end)
        {
            ulong product = 1;
            for (end = start; end < primes.Count && Word.MultiplyHigh(product, (uint)primes[end]) == 0; end++)
            {
                product *= (uint)primes[end];
            }

            return product;
        }

        private static BigInteger WithoutPrime(BigInteger multiple, int prime, PrimePowerList parts)
        {
            parts.Add(new PrimePower(prime, DivideAll(ref multiple, prime)));
            return multiple;
        }

        // Returns how many times the divisor went in. Its square goes first, so a high power takes few divisions.
        private static int DivideAll(ref BigInteger value, BigInteger divisor)
        {
            BigInteger quotient = BigInteger.DivRem(value, divisor, out BigInteger remainder);
            if (!remainder.IsZero)
            {
                return 0;
            }

            value = quotient;
            int count = 1 + (value < divisor ? 0 : 2 * DivideAll(ref value, divisor * divisor));
            quotient = BigInteger.DivRem(value, divisor, out remainder);
            value = remainder.IsZero ? quotient : value;
            return remainder.IsZero ? count + 1 : count;
        }

        // Some processors divide 32 bits several times faster than 64.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool IsMultiple(ulong value, uint divisor) =>
            value <= uint.MaxValue ? unchecked((uint)value) % divisor == 0 : value % divisor == 0;

        private static uint LastCandidate(ulong rest, int limit) => (uint)Math.Min(limit, Math.Sqrt(rest));
    }
}
