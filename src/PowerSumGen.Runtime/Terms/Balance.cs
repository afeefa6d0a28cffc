namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>What is left of a budget, in two words, as negative terms can take it past the range of long.</summary>
    internal struct Balance
    {
        private ulong low;
        private long high;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Balance(ulong budget)
        {
            low = budget;
            high = 0;
        }

        /// <summary>False, and nothing is spent, if the term is more than what is left.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TrySpend(long term)
        {
            unchecked
            {
                if ((ulong)term > low || term < 0)
                {
                    long rest = high - (term >> 63) - ((ulong)term > low ? 1 : 0);
                    if (rest < 0)
                    {
                        return false;
                    }

                    high = rest;
                }

                low -= (ulong)term;
                return true;
            }
        }

        /// <summary>Whether what is left is at most largest.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Holds(ulong largest, out ulong left)
        {
            left = low;
            return high == 0 && low <= largest;
        }
    }
}
