namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;

    /// <summary>Multiplies power series whose terms are residues of an OddModulus below 2^63.</summary>
    internal sealed class SeriesProduct
    {
        private readonly OddModulus arithmetic;
        private readonly ProductDigits digits;

        // Entry i is what digit i counts, as a plain number. So a product with it also takes one factor 2^64 away,
        // and that leaves a sum of products of residues in Montgomery's form again.
        private readonly ulong[] placeValues;

        /// <summary>For transforms of up to this length, in which the shorter series has at most half as many terms.</summary>
        public SeriesProduct(ulong modulus, int longest)
        {
            arithmetic = new OddModulus(modulus);
            placeValues = new ulong[TransformPrimes.CountFor(modulus, terms: longest / 2)];
            bool onLanes = LaneDelay.AllowsLanes(longest, 300.0 * longest * placeValues.Length);
            digits = new ProductDigits(placeValues.Length, longest, mostCoefficients: longest / 2, onLanes);
            for (int i = 0; i < placeValues.Length; i++)
            {
                placeValues[i] = i == 0 ? 1 : arithmetic.Multiply(placeValues[i - 1], arithmetic.Of(TransformPrimes.PrimeAt(i - 1)));
            }
        }

        /// <summary>Writes the coefficients from start on. The result may be one of the factors.</summary>
        [@MethodImpl(Compiling.HotLoop)]
        public void Multiply(in ProductRequest request, ulong[] result, int start)
        {
            digits.FindAll(request);

            OddModulus inRegisters = arithmetic;
            Array.Clear(result, start, request.Count);
            for (int index = 0; index < placeValues.Length; index++)
            {
                ulong[] digit = digits.Digit[index];
                ulong placeValue = placeValues[index];
                for (int i = 0, count = request.Count; i < count; i++)
                {
                    result[start + i] = inRegisters.Add(result[start + i], inRegisters.Multiply(digit[i], placeValue));
                }
            }
        }
    }
}
