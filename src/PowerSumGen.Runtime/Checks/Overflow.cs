namespace PowerSumGen.Runtime
{
    using System;

    /// <summary>Says why a sum does not fit. The methods that throw are never inlined, which keeps their callers small.</summary>
    internal static class Overflow
    {
#if HAS_INT128
        private const string WiderThan64 = "Use the Int128 overload, or the BigInteger overload, which always fits.";
#else
        private const string WiderThan64 = "Use the BigInteger overload.";
#endif

        public static void Throw(int n, long x, long largest) => throw Of(Call(n, x), n, largest);

        public static void Throw(int n, ulong x, ulong largest) => throw Of(Call(n, x), n, largest);

        public static OverflowException Of(FormattableString call, int n, long largest) => Of(call, "long", n, ~largest, largest, WiderThan64);

        public static OverflowException Of(FormattableString call, int n, ulong largest) => Of(call, "ulong", n, 0, largest, WiderThan64);
#if HAS_INT128

        public static void Throw(int n, Int128 x, Int128 largest) => throw Of(Call(n, x), n, largest);

        public static OverflowException Of(FormattableString call, int n, Int128 largest) =>
            Of(call, "Int128", n, ~largest, largest, "Use the BigInteger overload.");
#endif

        private static FormattableString Call(int n, object x) => $"Sum{n}({x})";

        private static OverflowException Of(FormattableString call, string type, int n, object smallest, object largest, string advice) =>
            new OverflowException(FormattableString.Invariant($"{call} does not fit in {type}: Sum{n} fits for x from {smallest} to {largest}. {advice}"));
    }
}
