namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// The exact sum of doubles. Nearly every sum fits two doubles, which stay in registers.
    /// What does not fit them goes into a FixedPoint, which the caller keeps beside this.
    /// </summary>
    internal struct DoubleTotal
    {
        private double high, low;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double term, ref FixedPoint rest)
        {
            double newHigh = (double)(high + term);
            double carried = RoundingErrors.OfSum(high, term, newHigh);
            double newLow = (double)(low + carried);
            if (!RoundingErrors.IsExactSum(low, carried, newLow))
            {
                rest.AddAll(high, low, term);
                newHigh = newLow = 0;
            }

            high = newHigh;
            low = newLow;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Rounded(ref FixedPoint rest) =>
            rest.IsUsed ? FixedPoint.RoundedSum(rest, high, low) : (double)(high + low);
    }
}
