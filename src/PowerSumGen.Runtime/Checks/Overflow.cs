namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>Says why a sum does not fit. The methods that throw are never inlined, which keeps their callers small.</summary>
    internal static class Overflow
    {
        public static void Throw(int n, long x, long largest) =>
            throw OfSum(n, x, "long", ~largest, largest, WayOut(SurelyFitsInt128(n, x)));

        public static void Throw(int n, ulong x, ulong largest) =>
            throw OfSum(n, x, "ulong", 0, largest, WayOut(SurelyFitsInt128(n, x)));
#if HAS_INT128

        public static void Throw(int n, Int128 x, Int128 largest) =>
            throw OfSum(n, x, "Int128", ~largest, largest, WayOut(fitsInt128: false));
#endif

        public static void ThrowInSmallTable(int n, long x, long largest) =>
            throw OfSum(n, x, "long", ~largest, largest, "For overloads on wider types, set Members = PowerSumMembers.All.");

        public static OverflowException OfRange(int n, object first, object last, string type, bool fitsInt128) => new OverflowException(
            FormattableString.Invariant($"SumRange({n}, {first}, {last}) does not fit in {type}. Use the {Exact(fitsInt128)} overload."));

        public static OverflowException OfTotal(FormattableString call, string type) =>
            new OverflowException(
                Messages.Describe(call) + " does not fit in " + type + ". Declare the method with a wider result, such as BigInteger.");

        /// <summary>For a k that reaches a throw by the formula, where the term itself returned.</summary>
        public static void ThrowAtGuard(string term) =>
            throw new OverflowException(
                "The range reaches a k at which a step of " + term + " overflows or is not finite, "
                + "so its formula does not hold.");

        private static OverflowException OfSum(int n, object x, string type, object smallest, object largest, string wayOut) =>
            new OverflowException(FormattableString.Invariant(
                $"Sum{n}({x}) does not fit in {type}: Sum{n} fits for x from {smallest} to {largest}. {wayOut}"));

        private static string WayOut(bool fitsInt128) =>
            $"Use the {Exact(fitsInt128)} overload for the exact sum, or the double overload for a rounded one.";

        // |Sum_n(x)| is below (|x| + 1)^(n+1) / (n + 1), and 1e38 is well below 2^127.
        private static bool SurelyFitsInt128(int n, double x) => Math.Pow(Math.Abs(x) + 1, n + 1) / (n + 1) < 1e38;

#if HAS_INT128
        private static string Exact(bool fitsInt128) => fitsInt128 ? "Int128 or BigInteger" : "BigInteger";
#else
        private static string Exact(bool _) => "BigInteger";
#endif
    }
}
