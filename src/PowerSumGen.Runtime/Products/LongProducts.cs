namespace PowerSumGen.Runtime
{
    using BigInteger = global::System.Numerics.BigInteger;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

    /// <summary>
    /// Products of long integers, by the transform that also multiplies series. Each 64-bit limb is a term. One of these serves
    /// one calculation on one thread, as it keeps its arrays from one product to the next.
    /// </summary>
    /// <remarks>
    /// A coefficient is a sum of at most 2^21 products of two limbs, so it is below 2^149. The three primes multiply to more.
    /// </remarks>
    internal sealed class LongProducts
    {
        /// <summary>If either factor has fewer bits, BigInteger is faster than the transform on lanes.</summary>
        public const int ShortestOnLanes = 48 * 64;

        /// <summary>The same on integers.</summary>
#if IS_OPTIMIZED
        public const int ShortestOnIntegers = 1000 * 64;
#else
        public const int ShortestOnIntegers = 30000 * 64;
#endif

        private const int PrimeCount = 3;

        private readonly bool onLanes;
        private Unset<ProductDigits> digits;

        public LongProducts(bool onLanes, int shortest)
        {
            this.onLanes = onLanes;
            Shortest = shortest;
        }

        /// <summary>A factor of fewer bits goes to BigInteger. It is at least ShortestOnLanes.</summary>
        public int Shortest { get; }

        /// <summary>For a calculation that is expected to take about this many nanoseconds.</summary>
        public static LongProducts ForWork(double cost)
        {
            bool onLanes = LaneDelay.AllowsLanes(int.MaxValue, cost);
            return new LongProducts(onLanes, onLanes ? ShortestOnLanes : ShortestOnIntegers);
        }

        /// <summary>For a product of at most TransformPrimes.LongestTransform limbs.</summary>
        public BigInteger Times(BigInteger a, BigInteger b)
        {
            if (BigIntegers.BitLength(a) < Shortest || BigIntegers.BitLength(b) < Shortest)
            {
                return a * b;
            }

            ulong[] left = IntegerTableBuilder.ToLimbs(a), right = a == b ? left : IntegerTableBuilder.ToLimbs(b);
            return BigIntegers.FromLimbs(TimesLimbs(left, right), negative: a.Sign != b.Sign);
        }

        public BigInteger Power(BigInteger value, int exponent)
        {
            if ((long)exponent * BigIntegers.BitLength(value) < 2 * Shortest || exponent < 2)
            {
                return BigInteger.Pow(value, exponent);
            }

            BigInteger root = Power(value, exponent / 2), square = Times(root, root);
            return exponent % 2 == 0 ? square : Times(square, value);
        }

        /// <summary>first * (first + 1) * ... * last, for numbers of up to 21 bits.</summary>
        public BigInteger ProductOfRange(int first, int last)
        {
            if (last - first > 2)
            {
                int middle = (first + last) / 2;
                return Times(ProductOfRange(first, middle), ProductOfRange(middle + 1, last));
            }

            long product = 1;
            for (int k = first; k <= last; k++)
            {
                product *= k;
            }

            return product;
        }

        private ulong[] TimesLimbs(ulong[] left, ulong[] right)
        {
            int count = left.Length + right.Length - 1, length = ProductDigits.LengthFor(count);
            if (digits.Value == null || digits.Value.Longest < length)
            {
                digits.Value = new ProductDigits(PrimeCount, length, mostCoefficients: length, onLanes);
            }

            digits.Value.FindAll(
                new ProductRequest(new SeriesHead(left, left.Length), new SeriesHead(right, right.Length), length, 0, count));
            return Carry(digits.Value.Digit, count);
        }

        // Coefficient i has three limbs, of which the lowest lands on limb i.
        [@MethodImpl(Compiling.HotLoop)]
        private static ulong[] Carry(ulong[][] digit, int count)
        {
            unchecked
            {
                ulong firstPrime = TransformPrimes.PrimeAt(0), secondPrime = TransformPrimes.PrimeAt(1), next = 0, afterNext = 0;
                ulong[] first = digit[0], second = digit[1], third = digit[2], limbs = new ulong[count + 1];
                for (int i = 0; i < count; i++)
                {
                    ulong innerHigh = second[i], top = first[i];
                    ulong innerLow = Word.MultiplyAdd(secondPrime, third[i], ref innerHigh);
                    ulong low = Word.MultiplyAdd(firstPrime, innerLow, ref top);
                    ulong middle = Word.MultiplyAdd(firstPrime, innerHigh, ref top);

                    limbs[i] = low + next;
                    next = middle + afterNext + Word.Below(low + next, low);
                    afterNext = top + Word.Below(next, middle);
                }

                limbs[count] = next;
                return limbs;
            }
        }
    }
}
