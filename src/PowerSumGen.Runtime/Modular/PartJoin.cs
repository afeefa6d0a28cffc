namespace PowerSumGen.Runtime
{
    /// <summary>
    /// The Chinese remainder theorem, for several x at once. It holds their sums modulo the parts that have been added so far.
    /// </summary>
    internal sealed class PartJoin<TWidth, TInteger>
        where TWidth : struct, IWidth<TInteger>
        where TInteger : struct
    {
        public readonly TInteger[] UpperEnds, Sums;

        public readonly ResidueScratch Scratch = new ResidueScratch();

        private int count;

        // The product of the parts so far, and the one that is being added.
        private TInteger joined, part;

        public PartJoin(int capacity)
        {
            UpperEnds = new TInteger[capacity];
            Sums = new TInteger[capacity];
        }

        /// <summary>Starts again, with this many x, whose sums are all known modulo some number to be one residue.</summary>
        public void Start(int points, TInteger residue, TInteger modulus)
        {
            count = points;
            joined = modulus;
            Scratch.Reserve(points);
            for (int i = 0; i < points; i++)
            {
                Sums[i] = residue;
            }
        }

        /// <summary>For a modulus above 1 that shares no factor with the parts so far.</summary>
        public void Add<TMethod>(TInteger modulus, TMethod method)
            where TMethod : struct, IPartMethod
        {
            TWidth width = default(TWidth);
            part = modulus;
            width.Run(modulus, method.LastBase, new Step<TMethod>(this, method));
            joined = width.MultiplyAdd(joined, modulus, width.Of(0));
        }

        private void WriteBlocks<TModulus, T>(TModulus modulus, int blockLength)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            TWidth width = default(TWidth);
            for (int i = 0; i < count; i++)
            {
                TInteger blocks = UpperEnds[i];
                if (blockLength > 1)
                {
                    blocks = width.Divide(blocks, width.Of((ulong)blockLength), out TInteger offset);
                    Scratch.Offsets[i] = (int)width.Saturate(offset);
                }

                modulus.Write(Scratch.Blocks, i, 0, width.ToResidue<TModulus, T>(modulus, blocks));
            }
        }

        // Adds to each sum the multiple of joined that makes it right modulo the part too.
        private void Correct<TModulus, T>(TModulus modulus, T denominator)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            TWidth width = default(TWidth);
            int words = width.Words(part);
            T divisor = modulus.Multiply(denominator, width.ToResidue<TModulus, T>(modulus, joined));
            TInteger inverse = Euclid.Invert(width, width.FromResidue(modulus, divisor, words), part);
            T scale = width.ToResidue<TModulus, T>(modulus, inverse);
            for (int i = 0; i < count; i++)
            {
                T known = modulus.Multiply(denominator, width.ToResidue<TModulus, T>(modulus, Sums[i]));
                T steps = modulus.Multiply(modulus.SubtractLoosely(modulus.Read(Scratch.Numerators, i, 0), known), scale);
                Sums[i] = width.MultiplyAdd(joined, width.FromResidue(modulus, steps, words), Sums[i]);
            }
        }

        private readonly struct Step<TMethod> : IModularWork
            where TMethod : struct, IPartMethod
        {
            private readonly PartJoin<TWidth, TInteger> join;
            private readonly TMethod method;

            public Step(PartJoin<TWidth, TInteger> join, TMethod method)
            {
                this.join = join;
                this.method = method;
            }

            public void Run<TModulus, T>(TModulus modulus)
                where TModulus : struct, IModulus<T>
                where T : struct
            {
                join.WriteBlocks<TModulus, T>(modulus, method.BlockLength);
                join.Correct(modulus, method.Sum<TModulus, T>(modulus, join.count, join.Scratch));
            }
        }
    }
}
