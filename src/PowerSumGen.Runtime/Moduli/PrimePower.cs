namespace PowerSumGen.Runtime
{
    /// <summary>A prime of a modulus, and how many times it divides that.</summary>
    internal readonly struct PrimePower
    {
        public readonly int Prime;
        public readonly int Multiplicity;

        public PrimePower(int prime, int multiplicity)
        {
            Prime = prime;
            Multiplicity = multiplicity;
        }

        public TInteger Value<TWidth, TInteger>(TWidth width)
            where TWidth : struct, IWidth<TInteger>
            where TInteger : struct
        {
            TInteger prime = width.Of((ulong)Prime), power = prime;
            for (int i = 1; i < Multiplicity; i++)
            {
                power = width.MultiplyAdd(power, prime, width.Of(0));
            }

            return power;
        }
    }
}
