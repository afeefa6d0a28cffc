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

        /// <summary>For transforms of up to this length, and up to half as many coefficients at a time.</summary>
        public ProductDigits(int primeCount, int longest)
        {
            left = new ulong[longest];
            right = new ulong[longest];
            roots = new ulong[primeCount][];
            Digit = new ulong[primeCount][];
            for (int i = 0; i < primeCount; i++)
            {
                roots[i] = new ulong[longest / 2];
                Digit[i] = new ulong[longest / 2];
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
            Load<TModulus, T>(modulus, request.Right, right, request.Length);
            NumberTransform<TModulus, T>.Forward(modulus, left, roots[index], request.Length);
            NumberTransform<TModulus, T>.Forward(modulus, right, roots[index], request.Length);
            MultiplyValues<TModulus, T>(modulus, request.Length);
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
        private void MultiplyValues<TModulus, T>(TModulus modulus, int length)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            for (int i = 0; i < length; i += modulus.Lanes)
            {
                modulus.Write(left, i, 1, modulus.Multiply(modulus.Read(left, i, 1), modulus.Read(right, i, 1)));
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
            for (int i = 0; i < request.Count; i++)
            {
                digits[i] = left[-(request.First + i) & (request.Length - 1)];
            }

            for (int i = 0; i < request.Count; i += modulus.Lanes)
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
    }
}
