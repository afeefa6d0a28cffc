namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;
    using Int32List = global::System.Collections.Generic.List<int>;
    using UInt64List = global::System.Collections.Generic.List<ulong>;
#if HAS_INTRINSICS
    using MemoryMarshal = global::System.Runtime.InteropServices.MemoryMarshal;
#endif

    /// <summary>Packs integers in the form that an IntegerTable reads.</summary>
    internal sealed class IntegerTableBuilder
    {
        public readonly Int32List Index = new Int32List { 0 };

        public readonly UInt64List Limbs = new UInt64List();

        public static ulong[] ToLimbs(BigInteger value)
        {
            ulong[] limbs = new ulong[(BigIntegers.BitLength(value) + 63) / 64];
#if HAS_INTRINSICS
            if (BitConverter.IsLittleEndian)
            {
                BigInteger.Abs(value).TryWriteBytes(MemoryMarshal.AsBytes(new Span<ulong>(limbs)), out int _, isUnsigned: true);
                return limbs;
            }
#endif

            byte[] bytes = BigInteger.Abs(value).ToByteArray();
            for (int i = Math.Min(bytes.Length, 8 * limbs.Length) - 1; i >= 0; i--)
            {
                limbs[i >> 3] = (limbs[i >> 3] << 8) | bytes[i];
            }

            return limbs;
        }

        public void Add(BigInteger value)
        {
            Index[Index.Count - 1] += value.Sign < 0 ? 1 : 0;
            Limbs.AddRange(ToLimbs(value));
            Index.Add(2 * Limbs.Count);
        }
    }
}
