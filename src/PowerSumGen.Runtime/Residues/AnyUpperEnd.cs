namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>Gets the residue at a negative or wide x from residues at words.</summary>
    internal static class AnyUpperEnd
    {
        /// <summary>For a negative x, or a modulus that is not positive and so throws.</summary>
        public static long Reflected<TSource>(int n, long x, long modulus)
            where TSource : struct, IResidueSource
        {
            if (modulus < 1)
            {
                throw Arguments.TooSmall("modulus", modulus, 1);
            }

            // Sum_n(-x - 1) = (-1)^(n+1) Sum_n(x), and one less than that for n = 0.
            long reflected = (long)default(TSource).SumMod(n, (ulong)~x + (n == 0 ? 1UL : 0UL), (ulong)modulus);
            return n % 2 != 0 || reflected == 0 ? reflected : modulus - reflected;
        }

        /// <summary>The terms repeat with the modulus as their period, so each whole period adds the same.</summary>
        public static BigInteger ByPeriods<TSource>(int n, BigInteger x, ulong modulus)
            where TSource : struct, IResidueSource
        {
            TSource source = default(TSource);
            if (x.Sign >= 0 && x <= ulong.MaxValue)
            {
                return source.SumMod(n, (ulong)x, modulus);
            }

            if (x.Sign < 0 && x >= long.MinValue && modulus <= long.MaxValue)
            {
                return Reflected<TSource>(n, (long)x, (long)modulus);
            }

            BigInteger rest = BigIntegers.Modulo(x, modulus);
            BigInteger ofPeriods = (x - rest) / modulus * source.SumMod(n, modulus, modulus);
            return BigIntegers.Modulo(ofPeriods + source.SumMod(n, (ulong)rest, modulus), modulus);
        }
    }
}
