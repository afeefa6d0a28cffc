namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

    /// <summary>
    /// Some coefficients of the exact product of two series of words, as digits: a coefficient is d_0 + p_0 (d_1 + p_1 d_2),
    /// where the p are the transform primes. The arrays serve one product after another.
    /// </summary>
    internal sealed class ProductDigits
    {
        /// <summary>Entry i holds d_i of each coefficient.</summary>
        public readonly ulong[][] Digit;

        private readonly ulong[][] roots;
        private readonly ulong[] left, right;

        // The roots are kept in the form of one arithmetic, so every product must take that one.
        private readonly bool onLanes;

        /// <summary>For transforms of up to the longest length.</summary>
        public ProductDigits(int primeCount, int longest, int mostCoefficients, bool onLanes)
        {
            this.onLanes = onLanes;
            left = new ulong[longest];
            right = new ulong[longest];
            roots = new ulong[primeCount][];
            Digit = new ulong[primeCount][];
            for (int i = 0; i < primeCount; i++)
            {
                roots[i] = new ulong[longest / 2];
                Digit[i] = new ulong[mostCoefficients];
            }
        }

        public int Longest => left.Length;

        /// <summary>The length of the transform for this many terms.</summary>
        public static int LengthFor(int terms) => Math.Max(128, 1 << (64 - Word.LeadingZeros((ulong)terms - 1)));

        public void FindAll(in ProductRequest request)
        {
            for (int index = 0; index < Digit.Length; index++)
            {
                default(WordWidth).Run(TransformPrimes.PrimeAt(index), onLanes, new FindDigits(this, index, request));
            }
        }

        /// <summary>Works out the digits for the prime of this index, once those of the earlier primes are there.</summary>
        public void Find<TModulus, T>(TModulus modulus, int index, in ProductRequest request)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            // The first root is 1, which no arithmetic keeps as the word 0.
            if (roots[index][0] == 0)
            {
                T root = RootOfUnity<TModulus, T>(modulus, TransformPrimes.PrimeAt(index), order: left.Length);
                NumberTransform<TModulus, T>.FillRoots(modulus, roots[index], left.Length / 2, root);
            }

            Load<TModulus, T>(modulus, request.Left, left, request.Length);
            NumberTransform<TModulus, T>.Forward(modulus, left, roots[index], request.Length);
            bool isSquare = request.Left.Terms == request.Right.Terms && request.Left.Count == request.Right.Count;
            if (!isSquare)
            {
                Load<TModulus, T>(modulus, request.Right, right, request.Length);
                NumberTransform<TModulus, T>.Forward(modulus, right, roots[index], request.Length);
            }

            MultiplyValues<TModulus, T>(modulus, left, isSquare ? left : right, request.Length);
            NumberTransform<TModulus, T>.Backward(modulus, left, roots[index], request.Length);
            TakeDigits<TModulus, T>(modulus, index, request);
        }

        private static T RootOfUnity<TModulus, T>(TModulus modulus, ulong prime, int order)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            T root = modulus.Of(1), square = modulus.Of(TransformPrimes.Generator);
            for (ulong bits = (prime - 1) / (ulong)order; bits > 0; bits >>= 1, square = modulus.Multiply(square, square))
            {
                root = (bits & 1) == 0 ? root : modulus.Multiply(root, square);
            }

            return root;
        }

        [@MethodImpl(Compiling.HotLoop)]
        private static void Load<TModulus, T>(TModulus modulus, SeriesHead series, ulong[] cells, int length)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            Array.Copy(series.Terms, cells, series.Count);
            Array.Clear(cells, series.Count, length - series.Count);
            for (int i = 0; i < series.Count; i += modulus.Lanes)
            {
                modulus.Write(cells, i, 1, modulus.ReadWords(cells, i));
            }
        }

        [@MethodImpl(Compiling.HotLoop)]
        private static void MultiplyValues<TModulus, T>(TModulus modulus, ulong[] values, ulong[] factors, int length)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            for (int i = 0; i < length; i += modulus.Lanes)
            {
                modulus.Write(values, i, 1, modulus.Multiply(modulus.Read(values, i, 1), modulus.Read(factors, i, 1)));
            }
        }

        // The backward transform leaves coefficient k in cell -k. Out of line, this loop keeps all that it needs in registers.
        [@MethodImpl(Compiling.HotLoop)]
        private static void TakeCoefficients(ulong[] cells, int first, int lastCell, Span<ulong> coefficients)
        {
            for (int i = 0, cell = -first; i < coefficients.Length; i++, cell = unchecked(cell - 1))
            {
                coefficients[i] = cells[cell & lastCell];
            }
        }

        // Garner's form of the Chinese remainder theorem. PartJoin does not serve, as a whole coefficient is longer than a word.
        [@MethodImpl(Compiling.HotLoop)]
        private void TakeDigits<TModulus, T>(TModulus modulus, int index, in ProductRequest request)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            T firstPrime = modulus.Of(TransformPrimes.PrimeAt(0)), length = modulus.Of((ulong)request.Length), divisor = length;
            for (int earlier = 0; earlier < index; earlier++)
            {
                divisor = modulus.Multiply(divisor, modulus.Of(TransformPrimes.PrimeAt(earlier)));
            }

            T scale = modulus.Of(Euclid.Invert(default(WordWidth), modulus.Plain(divisor, 0), TransformPrimes.PrimeAt(index)));
            ulong[] digits = Digit[index], first = Digit[0], second = Digit[Math.Min(1, index)];
            TakeCoefficients(left, request.First, request.Length - 1, new Span<ulong>(digits, 0, request.Count));
            for (int i = 0, count = request.Count; i < count; i += modulus.Lanes)
            {
                T value = modulus.Read(digits, i, 1);
                if (index > 0)
                {
                    T known = modulus.ReadWords(first, i);
                    if (index > 1)
                    {
                        known = modulus.AddLoosely(known, modulus.Multiply(firstPrime, modulus.ReadWords(second, i)));
                    }

                    value = modulus.SubtractLoosely(value, modulus.Multiply(known, length));
                }

                modulus.WriteWords(digits, i, modulus.Multiply(value, scale));
            }
        }

        private readonly struct FindDigits : IModularWork
        {
            private readonly ProductDigits digits;
            private readonly int index;
            private readonly ProductRequest request;

            public FindDigits(ProductDigits digits, int index, in ProductRequest request)
            {
                this.digits = digits;
                this.index = index;
                this.request = request;
            }

            public void Run<TModulus, T>(TModulus modulus)
                where TModulus : struct, IModulus<T>
                where T : struct => digits.Find<TModulus, T>(modulus, index, request);
        }
    }
}
