namespace PowerSumGen.Runtime
{
    /// <summary>
    /// Arithmetic modulo one number, on one residue or on several at once. Each of those is a lane.
    /// Every method that sums modulo a number is written once, over this interface.
    /// </summary>
    /// <typeparam name="T">
    /// Holds a residue for each lane, in a form of the modulus's own choosing. Its default value is 0 in every lane.
    /// </typeparam>
    internal interface IModulus<T>
    {
        /// <summary>A power of two, up to Cells.MostLanes.</summary>
        int Lanes { get; }

        /// <summary>The residue of value, in every lane.</summary>
        T Of(ulong value);

        /// <summary>One limb of the first lane as a plain number, which is from 0 to the modulus less 1.</summary>
        ulong Plain(T residue, int limb);

        T Add(T a, T b);

        T Subtract(T a, T b);

        /// <summary>
        /// A sum that may be left unreduced, where that is quicker. Such a loose residue serves as one factor of a product,
        /// or as an operand of Add or Subtract.
        /// </summary>
        T AddLoosely(T a, T b);

        T SubtractLoosely(T a, T b);

        T Multiply(T a, T b);

        /// <summary>Lane i gets the residue at index + i * stride. A residue takes as many words as the modulus does.</summary>
        T Read(ulong[] cells, int index, int stride);

        /// <summary>The reverse of Read. With a stride of 0, only the first lane is written.</summary>
        void Write(ulong[] cells, int index, int stride, T residue);

        /// <summary>Of for many: lane i gets the residue of the plain word at index + i.</summary>
        T ReadWords(ulong[] words, int index);

        /// <summary>Plain for many: the word at index + i gets the lowest limb of lane i.</summary>
        void WriteWords(ulong[] words, int index, T residue);
    }
}
