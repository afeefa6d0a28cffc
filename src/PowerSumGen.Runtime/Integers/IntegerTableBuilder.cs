namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using Int32List = global::System.Collections.Generic.List<int>;
    using UInt64List = global::System.Collections.Generic.List<ulong>;

    /// <summary>Packs integers in the form that an IntegerTable reads.</summary>
    internal sealed class IntegerTableBuilder
    {
        public readonly Int32List Index = new Int32List { 0 };

        public readonly UInt64List Limbs = new UInt64List();

        public static ulong[] ToLimbs(BigInteger value)
        {
            byte[] bytes = BigInteger.Abs(value).ToByteArray();
            int length = bytes[bytes.Length - 1] == 0 ? bytes.Length - 1 : bytes.Length;
            ulong[] limbs = new ulong[(length + 7) / 8];
            for (int i = 0; i < length; i++)
            {
                limbs[i / 8] |= (ulong)bytes[i] << (i % 8 * 8);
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
