namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

    /// <summary>
    /// The number-theoretic transform, which takes a polynomial to its values at the roots of unity modulo a prime.
    /// Block number s of some width is the polynomial modulo x^width - r^2, where r is entry s of roots. Its halves become
    /// the remainders modulo x^(width/2) - r and x^(width/2) + r, which are blocks 2s and 2s + 1. A pass splits twice.
    /// </summary>
    internal static class NumberTransform<TModulus, T>
        where TModulus : struct, IModulus<T>
        where T : struct
    {
        // A block of this many cells stays in the processor's first cache through all its passes.
        private const int CachedWidth = 2048;

        /// <summary>Fills the first count roots, from one whose order is twice that power of two.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public static void FillRoots(TModulus modulus, ulong[] roots, int count, T root)
        {
            if (count == 1)
            {
                modulus.Write(roots, 0, 0, modulus.Of(1));
                return;
            }

            int half = count / 2;
            FillRoots(modulus, roots, half, modulus.Multiply(root, root));
            for (int i = 0; i < half; i++)
            {
                modulus.Write(roots, half + i, 0, modulus.Multiply(modulus.Read(roots, i, 0), root));
            }
        }

        /// <summary>For a length that is a power of two, and at least 128, which fills eight lanes in every pass.</summary>
        public static void Forward(TModulus modulus, ulong[] cells, ulong[] roots, int length)
        {
            int width = PowerOfFourIn(length);
            if (width < length)
            {
                MixHalves(modulus, cells, width);
            }

            SplitBlocks(modulus, cells, roots, 0, length, width);
        }

        /// <summary>
        /// The transpose of Forward, which needs no inverse of a root. After both, cell k holds length times what cell -k did.
        /// </summary>
        public static void Backward(TModulus modulus, ulong[] cells, ulong[] roots, int length)
        {
            int width = PowerOfFourIn(length);
            MergeBlocks(modulus, cells, roots, 0, length, width);
            if (width < length)
            {
                MixHalves(modulus, cells, width);
            }
        }

        private static int PowerOfFourIn(int length) => Word.TrailingZeros((ulong)length) % 2 == 0 ? length : length / 2;

        // Splits block 0 once. Its root is 1, so this is its own transpose.
        [@MethodImpl(Compiling.HotLoop)]
        private static void MixHalves(TModulus modulus, ulong[] cells, int half)
        {
            for (int i = 0; i < half; i += modulus.Lanes)
            {
                T low = modulus.Read(cells, i, 1), high = modulus.Read(cells, half + i, 1);
                modulus.Write(cells, i, 1, modulus.Add(low, high));
                modulus.Write(cells, half + i, 1, modulus.Subtract(low, high));
            }
        }

        private static void SplitBlocks(TModulus modulus, ulong[] cells, ulong[] roots, int start, int end, int width)
        {
            int step = width > CachedWidth ? width : end - start;
            for (int from = start; from < end && width > 1; from += step)
            {
                Pass<Splitting<TModulus, T>>(modulus, cells, roots, from, from + step, width);
                SplitBlocks(modulus, cells, roots, from, from + step, width / 4);
            }
        }

        private static void MergeBlocks(TModulus modulus, ulong[] cells, ulong[] roots, int start, int end, int width)
        {
            int step = width > CachedWidth ? width : end - start;
            for (int from = start; from < end && width > 1; from += step)
            {
                MergeBlocks(modulus, cells, roots, from, from + step, width / 4);
                Pass<Merging<TModulus, T>>(modulus, cells, roots, from, from + step, width);
            }
        }

        private static void Pass<TButterfly>(TModulus modulus, ulong[] cells, ulong[] roots, int start, int end, int width)
            where TButterfly : struct, IButterfly<TModulus, T>
        {
            if (width / 4 >= modulus.Lanes)
            {
                AlongBlocks<TButterfly>(modulus, cells, roots, start, end, width);
            }
            else
            {
                AcrossBlocks<TButterfly>(modulus, cells, roots, start, end, width);
            }
        }

        [@MethodImpl(Compiling.HotLoop)]
        private static void AlongBlocks<TButterfly>(TModulus modulus, ulong[] cells, ulong[] roots, int start, int end, int width)
            where TButterfly : struct, IButterfly<TModulus, T>
        {
            unchecked
            {
                int quarter = width / 4, half = width / 2;
                for (int block = start, number = start / width; block < end; block += width, number++)
                {
                    T root = modulus.Read(roots, number, 0);
                    T lowRoot = modulus.Read(roots, 2 * number, 0), highRoot = modulus.Read(roots, (2 * number) + 1, 0);
                    for (int i = block; i < block + quarter; i += modulus.Lanes)
                    {
                        T a = modulus.Read(cells, i, 1), b = modulus.Read(cells, i + quarter, 1);
                        T c = modulus.Read(cells, i + half, 1), d = modulus.Read(cells, i + half + quarter, 1);
                        default(TButterfly).Apply(modulus, ref a, ref b, ref c, ref d, root, lowRoot, highRoot);
                        modulus.Write(cells, i, 1, a);
                        modulus.Write(cells, i + quarter, 1, b);
                        modulus.Write(cells, i + half, 1, c);
                        modulus.Write(cells, i + half + quarter, 1, d);
                    }
                }
            }
        }

        // A quarter of a block does not fill the lanes, so each lane takes a block of its own.
        [@MethodImpl(Compiling.HotLoop)]
        private static void AcrossBlocks<TButterfly>(TModulus modulus, ulong[] cells, ulong[] roots, int start, int end, int width)
            where TButterfly : struct, IButterfly<TModulus, T>
        {
            unchecked
            {
                int quarter = width / 4, half = width / 2;
                for (int block = start, number = start / width; block < end; block += width * modulus.Lanes, number += modulus.Lanes)
                {
                    T root = modulus.Read(roots, number, 1);
                    T lowRoot = modulus.Read(roots, 2 * number, 2), highRoot = modulus.Read(roots, (2 * number) + 1, 2);
                    for (int i = block; i < block + quarter; i++)
                    {
                        T a = modulus.Read(cells, i, width), b = modulus.Read(cells, i + quarter, width);
                        T c = modulus.Read(cells, i + half, width), d = modulus.Read(cells, i + half + quarter, width);
                        default(TButterfly).Apply(modulus, ref a, ref b, ref c, ref d, root, lowRoot, highRoot);
                        modulus.Write(cells, i, width, a);
                        modulus.Write(cells, i + quarter, width, b);
                        modulus.Write(cells, i + half, width, c);
                        modulus.Write(cells, i + half + quarter, width, d);
                    }
                }
            }
        }
    }
}
