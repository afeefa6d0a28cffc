namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
    using PrimePowerList = global::System.Collections.Generic.List<PrimePower>;

    /// <summary>Integers that fit a word.</summary>
    internal readonly struct WordWidth : IWidth<ulong>
    {
        public ulong Of(ulong value) => value;

        public ulong Saturate(ulong value) => value;

        public int Words(ulong modulus) => 1;

        public ulong Subtract(ulong a, ulong b) => a - b;

        public ulong MultiplyAdd(ulong a, ulong b, ulong addend) => (a * b) + addend;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Divide(ulong value, ulong divisor, out ulong remainder)
        {
            ulong quotient = value / divisor;
            remainder = unchecked(value - (quotient * divisor));
            return quotient;
        }

        public ulong Power(PrimePower part)
        {
            ulong power = 1, square = (ulong)part.Prime;
            for (int bits = part.Multiplicity; bits > 0; bits >>= 1, square = unchecked(square * square))
            {
                power *= (bits & 1) == 0 ? 1 : square;
            }

            return power;
        }

        public ulong Split(ulong modulus, int limit, PrimePowerList parts)
        {
            parts.Clear();
            return ModulusSplit.OfWord(modulus, limit, parts);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T ToResidue<TModulus, T>(TModulus modulus, ulong value)
            where TModulus : struct, IModulus<T>
            where T : struct => modulus.Of(value);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong FromResidue<TModulus, T>(TModulus modulus, T residue, int words)
            where TModulus : struct, IModulus<T>
            where T : struct => modulus.Plain(residue, 0);

        public void Run<TWork>(ulong modulus, bool onLanes, TWork work)
            where TWork : struct, IModularWork
        {
#if HAS_INTRINSICS && IS_OPTIMIZED
            if (onLanes && modulus <= FusedModuli.Largest && FusedModuli.TryRun(modulus, work))
            {
                return;
            }

#endif
            if (modulus % 2 == 0)
            {
                work.Run<PowerOfTwoModulus, ulong>(new PowerOfTwoModulus(modulus));
            }
            else if (modulus <= HalfWordModulus.Largest)
            {
                work.Run<HalfWordModulus, ulong>(new HalfWordModulus(modulus));
            }
            else if (modulus <= EstimatedModulus.Largest && !Word.MultipliesHighAtOnce())
            {
                work.Run<EstimatedModulus, long>(new EstimatedModulus(modulus));
            }
            else
            {
                work.Run<OddModulus, ulong>(new OddModulus(modulus));
            }
        }
    }
}
