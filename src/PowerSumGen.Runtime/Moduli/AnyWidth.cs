namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using PrimePowerList = global::System.Collections.Generic.List<PrimePower>;

    /// <summary>Integers of any size. A modulus that fits a word still gets the arithmetic of words.</summary>
    internal readonly struct AnyWidth : IWidth<BigInteger>
    {
        public BigInteger Of(ulong value) => value;

        public ulong Saturate(BigInteger value) => value < ulong.MaxValue ? (ulong)value : ulong.MaxValue;

        public int Words(BigInteger modulus) => (BigIntegers.BitLength(modulus) + 63) / 64;

        public BigInteger Subtract(BigInteger a, BigInteger b) => a - b;

        public BigInteger MultiplyAdd(BigInteger a, BigInteger b, BigInteger addend) => (a * b) + addend;

        public BigInteger Divide(BigInteger value, BigInteger divisor, out BigInteger remainder) =>
            BigInteger.DivRem(value, divisor, out remainder);

        public BigInteger Power(PrimePower part) =>
            part.Prime == 2 ? BigInteger.One << part.Multiplicity : BigInteger.Pow(part.Prime, part.Multiplicity);

        public BigInteger Split(BigInteger modulus, int limit, PrimePowerList parts)
        {
            parts.Clear();
            return ModulusSplit.OfAnyLength(modulus, limit, parts);
        }

        // Horner's rule on the limbs.
        public T ToResidue<TModulus, T>(TModulus modulus, BigInteger value)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            if (value <= ulong.MaxValue)
            {
                return modulus.Of((ulong)value);
            }

            ulong[] limbs = IntegerTableBuilder.ToLimbs(value);
            T radix = modulus.Add(modulus.Of(ulong.MaxValue), modulus.Of(1));
            T residue = default(T);
            for (int i = limbs.Length - 1; i >= 0; i--)
            {
                residue = modulus.Add(modulus.Multiply(residue, radix), modulus.Of(limbs[i]));
            }

            return residue;
        }

        public BigInteger FromResidue<TModulus, T>(TModulus modulus, T residue, int words)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            ulong[] limbs = new ulong[words];
            for (int i = 0; i < words; i++)
            {
                limbs[i] = modulus.Plain(residue, i);
            }

            return BigIntegers.FromLimbs(limbs, negative: false);
        }

        public void Run<TWork>(BigInteger modulus, bool onLanes, TWork work)
            where TWork : struct, IModularWork
        {
            if (modulus <= ulong.MaxValue)
            {
                default(WordWidth).Run((ulong)modulus, onLanes, work);
            }
            else if (Words(modulus) > 2)
            {
                work.Run<BigModulus, BigInteger>(new BigModulus(modulus));
            }
            else if (modulus.IsEven)
            {
                work.Run<WidePowerOfTwoModulus, DoubleWord>(new WidePowerOfTwoModulus(modulus));
            }
            else
            {
                work.Run<WideOddModulus, DoubleWord>(new WideOddModulus(modulus));
            }
        }
    }
}
