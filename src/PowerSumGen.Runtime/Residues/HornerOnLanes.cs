namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Sum_n(x) modulo a word by Horner's rule on its known coefficients, with an x in each lane.</summary>
    internal readonly struct HornerOnLanes : IModularWork
    {
        private readonly long[] coefficients;
        private readonly ulong[] terms, upperEnds, sums;
        private readonly int count;

        /// <summary>
        /// Terms is scratch space as long as coefficients. The other two arrays may be one, and have Cells.Spare entries past count.
        /// </summary>
        public HornerOnLanes(long[] coefficients, ulong[] terms, ulong[] upperEnds, ulong[] sums, int count)
        {
            this.coefficients = coefficients;
            this.terms = terms;
            this.upperEnds = upperEnds;
            this.sums = sums;
            this.count = count;
        }

        public void RunModulo(ulong modulus) =>
            default(WordWidth).Run(modulus, LaneDelay.AllowsLanes(count, 1.5 * count * coefficients.Length), this);

        [@MethodImpl(Compiling.HotLoop)]
        public void Run<TModulus, T>(TModulus modulus)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            for (int power = 0; power < coefficients.Length; power++)
            {
                modulus.Write(terms, power, 0, modulus.Of((ulong)coefficients[power]));
            }

            for (int i = 0; i < count; i += modulus.Lanes)
            {
                modulus.Write(sums, i, 1, modulus.ReadWords(upperEnds, i));
            }

            EvaluateInPlace<TModulus, T>(modulus, coefficients.Length - 1, terms, sums, count);
            for (int i = 0; i < count; i += modulus.Lanes)
            {
                modulus.WriteWords(sums, i, modulus.Read(sums, i, 1));
            }
        }

        // In four chains of lanes. Below the first three powers every other coefficient is 0, so the steps go on by x^2.
        [@MethodImpl(Compiling.HotLoop)]
        private static void EvaluateInPlace<TModulus, T>(TModulus modulus, int degree, ulong[] terms, ulong[] x, int count)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            unchecked
            {
                for (int first = 0; first < count; first += Cells.Chains * modulus.Lanes)
                {
                    int second = first + modulus.Lanes, third = second + modulus.Lanes, fourth = third + modulus.Lanes;
                    T a = modulus.Read(terms, degree, 0), b = a, c = a, d = a;
                    for (int power = degree; power > 0;)
                    {
                        int gap = Polynomial.Gap(degree, power);
                        T stepA = Step(modulus, modulus.Read(x, first, 1), gap);
                        T stepB = Step(modulus, modulus.Read(x, second, 1), gap);
                        T stepC = Step(modulus, modulus.Read(x, third, 1), gap);
                        T stepD = Step(modulus, modulus.Read(x, fourth, 1), gap);
                        do
                        {
                            power -= gap;
                            T term = modulus.Read(terms, power, 0);
                            a = modulus.AddLoosely(modulus.Multiply(a, stepA), term);
                            b = modulus.AddLoosely(modulus.Multiply(b, stepB), term);
                            c = modulus.AddLoosely(modulus.Multiply(c, stepC), term);
                            d = modulus.AddLoosely(modulus.Multiply(d, stepD), term);
                        }
                        while (power > 0 && Polynomial.Gap(degree, power) == gap);
                    }

                    // The constant term is 0, so the last step has left nothing loose.
                    modulus.Write(x, first, 1, a);
                    modulus.Write(x, second, 1, b);
                    modulus.Write(x, third, 1, c);
                    modulus.Write(x, fourth, 1, d);
                }
            }
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T Step<TModulus, T>(TModulus modulus, T x, int gap)
            where TModulus : struct, IModulus<T>
            where T : struct => gap == 1 ? x : modulus.Multiply(x, x);
    }
}
