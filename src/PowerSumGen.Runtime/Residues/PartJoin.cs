namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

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

        /// <summary>Starts again, with this many x, whose Sums are right modulo known. Modulo 1 they may hold anything.</summary>
        public void Start(int points, TInteger known)
        {
            count = points;
            joined = known;
            Scratch.Reserve(points);
        }

        /// <summary>For a modulus above 1 that shares no factor with the parts so far.</summary>
        public void Add<TMethod>(TInteger modulus, TMethod method)
            where TMethod : struct, IPartMethod
        {
            TWidth width = default(TWidth);
            part = modulus;
            bool onLanes = LaneDelay.AllowsLanes(method.LastBase, 20.0 * method.LastBase * count);
            width.Run(modulus, onLanes, new Step<TMethod>(this, method));
            joined = width.MultiplyAdd(joined, modulus, width.Of(0));
        }

        [@MethodImpl(Compiling.HotLoop)]
        private void WriteBlocks<TModulus, T>(TModulus modulus, int blockLength)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            TWidth width = default(TWidth);
            TInteger[] ends = UpperEnds;
            ulong[] cells = Scratch.Blocks;
            for (int i = 0, end = count; i < end; i++)
            {
                TInteger blocks = ends[i];
                if (blockLength > 1)
                {
                    blocks = width.Divide(blocks, width.Of((ulong)blockLength), out TInteger offset);
                    Scratch.Offsets[i] = (int)width.Saturate(offset);
                }

                modulus.Write(cells, i, 0, width.ToResidue<TModulus, T>(modulus, blocks));
            }
        }

        // Adds to each sum the multiple of joined that makes it right modulo the part too.
        [@MethodImpl(Compiling.HotLoop)]
        private void Correct<TModulus, T>(TModulus modulus, T denominator)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            TWidth width = default(TWidth);
            int words = width.Words(part);
            T divisor = modulus.Multiply(denominator, width.ToResidue<TModulus, T>(modulus, joined));
            TInteger inverse = Euclid.Invert(width, width.FromResidue(modulus, divisor, words), part);
            T scale = width.ToResidue<TModulus, T>(modulus, inverse);
            TInteger[] sums = Sums;
            ulong[] numerators = Scratch.Numerators;
            bool isFirstPart = width.Saturate(joined) == 1;
            for (int i = 0, end = count; i < end; i++)
            {
                TInteger known = isFirstPart ? width.Of(0) : sums[i];
                T scaled = modulus.Multiply(denominator, width.ToResidue<TModulus, T>(modulus, known));
                T steps = modulus.Multiply(modulus.Subtract(modulus.Read(numerators, i, 0), scaled), scale);
                sums[i] = width.MultiplyAdd(joined, width.FromResidue(modulus, steps, words), known);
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
