namespace PowerSumGen.Runtime
{
    /// <summary>Euclid's algorithm.</summary>
    internal static class Euclid
    {
        public static ulong CommonFactor(ulong a, ulong b) => b == 0 ? a : CommonFactor(b, a % b);

        /// <summary>The inverse of a value below the modulus, with which it shares no factor.</summary>
        public static TInteger Invert<TWidth, TInteger>(TWidth width, TInteger value, TInteger modulus)
            where TWidth : struct, IWidth<TInteger>
            where TInteger : struct
        {
            // Each remainder is the value times its multiplier. The multipliers alternate in sign, so only their sizes are kept.
            TInteger remainder = modulus, nextRemainder = value;
            TInteger multiplier = width.Of(0), nextMultiplier = width.Of(1);
            bool isNegative = false;
            while (width.Saturate(nextRemainder) > 1)
            {
                TInteger quotient = width.Divide(remainder, nextRemainder, out TInteger rest);
                (remainder, nextRemainder) = (nextRemainder, rest);
                (multiplier, nextMultiplier) = (nextMultiplier, width.MultiplyAdd(quotient, nextMultiplier, multiplier));
                isNegative = !isNegative;
            }

            return isNegative ? width.Subtract(modulus, nextMultiplier) : nextMultiplier;
        }
    }
}
