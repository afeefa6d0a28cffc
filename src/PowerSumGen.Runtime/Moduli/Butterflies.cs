namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// What a pass of a transform does to one cell from each quarter of a block, given its root and those of its
    /// halves.
    /// </summary>
    internal interface IButterfly<TModulus, T>
    {
        void Apply(TModulus modulus, ref T a, ref T b, ref T c, ref T d, T root, T lowRoot, T highRoot);
    }

    /// <summary>Splits a block into halves, and each of those again.</summary>
    internal readonly struct Splitting<TModulus, T> : IButterfly<TModulus, T>
        where TModulus : struct, IModulus<T>
    {
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Apply(TModulus modulus, ref T a, ref T b, ref T c, ref T d, T root, T lowRoot, T highRoot)
        {
            T turnedC = modulus.Multiply(c, root), turnedD = modulus.Multiply(d, root);
            T lowFirst = modulus.AddLoosely(a, turnedC), highFirst = modulus.SubtractLoosely(a, turnedC);
            T lowSecond = modulus.Multiply(modulus.AddLoosely(b, turnedD), lowRoot);
            T highSecond = modulus.Multiply(modulus.SubtractLoosely(b, turnedD), highRoot);
            a = modulus.Add(lowFirst, lowSecond);
            b = modulus.Subtract(lowFirst, lowSecond);
            c = modulus.Add(highFirst, highSecond);
            d = modulus.Subtract(highFirst, highSecond);
        }
    }

    /// <summary>The transpose of Splitting.</summary>
    internal readonly struct Merging<TModulus, T> : IButterfly<TModulus, T>
        where TModulus : struct, IModulus<T>
    {
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Apply(TModulus modulus, ref T a, ref T b, ref T c, ref T d, T root, T lowRoot, T highRoot)
        {
            T lowFirst = modulus.AddLoosely(a, b), highFirst = modulus.AddLoosely(c, d);
            T lowSecond = modulus.Multiply(modulus.SubtractLoosely(a, b), lowRoot);
            T highSecond = modulus.Multiply(modulus.SubtractLoosely(c, d), highRoot);
            a = modulus.Add(lowFirst, highFirst);
            b = modulus.Add(lowSecond, highSecond);
            c = modulus.Multiply(modulus.Subtract(lowFirst, highFirst), root);
            d = modulus.Multiply(modulus.SubtractLoosely(lowSecond, highSecond), root);
        }
    }
}
