namespace PowerSumGen.Runtime
{
    /// <summary>Why the formula for real powers does not apply to a call.</summary>
    internal enum PowerFault
    {
        None,
        Index,
        Base,
        Exponent,
        Step,
        IntegerStep,
        NotFinite,
        Underflow,
        Cancellation,
        NegativeTerms,
    }

    internal static class PowerFaults
    {
        /// <summary>Completes "as".</summary>
        public static string Describe(PowerFault fault)
        {
            switch (fault)
            {
                case PowerFault.Base: return "the base of a power is negative or extreme, or is 0 for every k";
                case PowerFault.Exponent: return "a base that can round has an exponent above 1,000";
                case PowerFault.Step: return "a step is NaN or too large";
                case PowerFault.IntegerStep: return "an integer step overflows";
                case PowerFault.NotFinite: return "a term or the sum is not finite";
                case PowerFault.Underflow: return "terms that matter underflow";
                case PowerFault.Cancellation: return "its addends cancel";
                case PowerFault.NegativeTerms: return "its terms may be negative";
                default: return "a k does not fit the term's parameter, or a long";
            }
        }
    }
}
