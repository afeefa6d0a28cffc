namespace PowerSumGen.Runtime
{
    using PrimePowerList = global::System.Collections.Generic.List<PrimePower>;

    /// <summary>
    /// Plain integers that are not negative, as words or of any size. What takes a modulus apart and puts its residues
    /// together is written once over this, and allocates nothing on words.
    /// </summary>
    internal interface IWidth<TInteger>
    {
        TInteger Of(ulong value);

        /// <summary>The value, or ulong.MaxValue if it is larger.</summary>
        ulong Saturate(TInteger value);

        /// <summary>How many words a residue of this modulus takes.</summary>
        int Words(TInteger modulus);

        TInteger Subtract(TInteger a, TInteger b);

        TInteger MultiplyAdd(TInteger a, TInteger b, TInteger addend);

        TInteger Divide(TInteger value, TInteger divisor, out TInteger remainder);

        TInteger Power(PrimePower part);

        /// <summary>Replaces the contents of parts as ModulusSplit describes, and returns the rest.</summary>
        TInteger Split(TInteger modulus, int limit, PrimePowerList parts);

        T ToResidue<TModulus, T>(TModulus modulus, TInteger value)
            where TModulus : struct, IModulus<T>
            where T : struct;

        /// <summary>Words is what the method of that name gives for this modulus.</summary>
        TInteger FromResidue<TModulus, T>(TModulus modulus, T residue, int words)
            where TModulus : struct, IModulus<T>
            where T : struct;

        /// <summary>
        /// Runs the work in the quickest arithmetic for a modulus above 1, which is odd or a power of two.
        /// Whether it may take lanes is for LaneDelay to say.
        /// </summary>
        void Run<TWork>(TInteger modulus, bool onLanes, TWork work)
            where TWork : struct, IModularWork;
    }
}
