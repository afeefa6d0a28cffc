namespace PowerSumGen.Runtime
{
    using global::System;
    using BigInteger = global::System.Numerics.BigInteger;

    /// <summary>Keeps a vast argument out of a message. Printing it would take long, and would hide what the message says.</summary>
    internal static class Messages
    {
        private const int MostDigits = 100;

        public static string Describe(FormattableString text) => string.Format(
            global::System.Globalization.CultureInfo.InvariantCulture, text.Format, Array.ConvertAll(text.GetArguments(), Shown));

        public static object Shown(object value) => value is BigInteger number && BigInteger.Abs(number) >= BigInteger.Pow(10, MostDigits)
            ? (number.Sign < 0 ? "about -10^" : "about 10^") + (long)Math.Round(BigInteger.Log10(BigInteger.Abs(number)))
            : value;
    }
}
