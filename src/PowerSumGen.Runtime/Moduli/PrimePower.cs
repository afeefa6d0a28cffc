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
    }
}
