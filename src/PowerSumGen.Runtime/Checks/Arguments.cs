namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Argument checks, with the throws kept out of the caller's way.</summary>
    internal static class Arguments
    {
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void CheckN(int n, int maxN)
        {
            if (unchecked((uint)n > (uint)maxN))
            {
                ThrowNOutOfRange(n, maxN);
            }
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void CheckModulus(long modulus)
        {
            if (modulus < 1)
            {
                ThrowTooSmall("modulus", modulus, 1);
            }
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void CheckModulus(ulong modulus) => CheckModulus(modulus == 0 ? 0L : 1L);

        public static ArgumentOutOfRangeException TooSmall(string name, object value, int minimum) =>
            new ArgumentOutOfRangeException(name, value, $"{name} must be at least {minimum}.");

        public static void ThrowTooSmall(string name, long value, int minimum) => throw TooSmall(name, value, minimum);

        private static void ThrowNOutOfRange(int n, int maxN) => throw new ArgumentOutOfRangeException(
            "n", n, $"n must be from 0 to {maxN}, the maxN of this [PowerSumTable]. AnyExponent = true goes further.");
    }
}
