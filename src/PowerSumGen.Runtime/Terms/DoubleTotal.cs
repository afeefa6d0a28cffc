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

        /// <summary>The rounded sum of the terms that TryAdd has accepted.</summary>
        public double Spent { get; private set; }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double term, ref FixedPoint rest)
        {
            double newHigh = (double)(high + term);
            double carried = RoundingErrors.OfSum(high, term, newHigh);
            double newLow = (double)(low + carried);

            // A sum is exact just when taking either operand from it gives the other. An overflow or a NaN fails that too.
            if ((double)(newLow - low) != carried || (double)(newLow - carried) != low)
            {
                rest.AddAll(high, low, term);
                newHigh = newLow = 0;
            }

            high = newHigh;
            low = newLow;
        }

        /// <summary>False if the rounded sum is no longer within a budget. After that, only Spent is of use.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryAdd(double term, double budget, ref FixedPoint rest)
        {
            Add(term, ref rest);
            double rounded = Rounded(ref rest);
            if (!(rounded <= budget))
            {
                return false;
            }

            Spent = rounded;
            return true;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Rounded(ref FixedPoint rest) =>
            rest.IsUsed ? FixedPoint.RoundedSum(rest, high, low) : (double)(high + low);
    }
}
