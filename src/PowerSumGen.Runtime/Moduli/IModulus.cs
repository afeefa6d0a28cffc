namespace PowerSumGen.Runtime
{
    /// <summary>
    /// Arithmetic modulo one number, so that each route to a residue is written once for words and for BigInteger.
    /// </summary>
    /// <typeparam name="T">
    /// Holds a residue, in a form of the modulus's own choosing. Its default value is the residue 0.
    /// </typeparam>
    internal interface IModulus<T>
    {
        T Of(ulong value);

        /// <summary>The residue as a plain number, from 0 to the modulus less 1.</summary>
        T Plain(T residue);

        T Add(T a, T b);

        T Subtract(T a, T b);

        T Multiply(T a, T b);

        /// <summary>For a residue that shares no factor with the modulus.</summary>
        T Invert(T residue);
    }
}
