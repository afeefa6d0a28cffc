namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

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

        // Some processors divide 32 bits several times faster than 64.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsMultiple(ulong value, uint divisor) =>
            value <= uint.MaxValue ? unchecked((uint)value) % divisor == 0 : value % divisor == 0;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T ToResidue<TModulus, T>(TModulus modulus, ulong value)
            where TModulus : struct, IModulus<T>
            where T : struct => modulus.Of(value);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong FromResidue<TModulus, T>(TModulus modulus, T residue, int words)
            where TModulus : struct, IModulus<T>
            where T : struct => modulus.Plain(residue, 0);

        public void Run<TWork>(ulong modulus, int length, TWork work)
            where TWork : struct, IModularWork
        {
#if HAS_INTRINSICS
            // Less work than this does not repay filling the lanes and merging them.
            const int ShortestOnLanes = 40;
            if (length >= ShortestOnLanes && modulus <= FusedModuli.Largest && FusedModuli.TryRun(modulus, work))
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
            else
            {
                work.Run<OddModulus, ulong>(new OddModulus(modulus));
            }
        }
    }
}
