namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// The exact sum of a formula's shares and of the terms that were called, with what says whether it is safe.
    /// </summary>
    internal struct PowerTotal
    {
        public PowerFault Fault;

        /// <summary>A bound on what has been lost below the normal range of double.</summary>
        public double Doubt;

        /// <summary>About the term at the last k of the latest shares, which steers a search.</summary>
        public double LastTerm { get; set; }

        /// <summary>Whether a share has been negative.</summary>
        public bool HasFallen;

        private DoubleTotal total;
        private FixedPoint rest;

        // What the sum would be if nothing cancelled.
        private double magnitude;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddTerm(double term)
        {
            total.Add(term, ref rest);
            magnitude += Math.Abs(term);
        }

        public void AddShare(DoubleDouble share)
        {
            HasFallen |= share.High < 0;
            magnitude += Math.Abs(share.High);

            // Scaling may have cost the lower part its last bit.
            Doubt += share.High != 0 && Math.Abs(share.High) < 1e-290 ? double.Epsilon : 0;
            total.Add(Trimmed(share.High), ref rest);
            total.Add(Trimmed(share.Low), ref rest);
        }

        /// <summary>The sum, rounded once. If it cannot be trusted, Fault is set.</summary>
        public double Round()
        {
            double sum = total.Rounded(ref rest);
            Fault = Fault != PowerFault.None ? Fault
                : !(magnitude <= double.MaxValue) ? PowerFault.NotFinite
                : !(Doubt <= 2 * double.Epsilon || Doubt <= magnitude / (1L << 62) / 4) ? PowerFault.Underflow
                : Math.Abs(sum) < magnitude / 64 ? PowerFault.Cancellation
                : PowerFault.None;
            return sum;
        }

        // Bits below 2^-97 of the magnitude are noise, and would push the sum out of two doubles into the slower FixedPoint.
        private double Trimmed(double part)
        {
            double coarse = magnitude / (1L << 46);
            return Math.Abs(part) < coarse / 2 ? (double)(part + coarse) - coarse : part;
        }
    }
}
