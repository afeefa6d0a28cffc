using System.Runtime.CompilerServices;

namespace PowerSumGen.Benchmarks;

/// <summary>The baselines for residues: Horner's rule with %, for a prime whose inverses are known beforehand, and x of at least 0.</summary>
internal static class ResiduesByHand
{
    public const long Prime = 1_000_000_007;
    public const long Twelfth = (Prime + 1) / 12;
    public const long WidePrime = long.MaxValue - 24;

    public static readonly long[] Twenty = Coefficients(20, Prime);
    public static readonly long[] OfExponent10 = Coefficients(10, Prime);
    public static readonly long[] OfExponent100 = Coefficients(100, Prime);
    public static readonly long[] OfExponent1000 = Coefficients(1000, Prime);
    public static readonly long[] WideFive = Coefficients(5, WidePrime);
    public static readonly long[] WideTwenty = Coefficients(20, WidePrime);

    private const long Thirtieth = ((7 * Prime) + 1) / 30;
    private const long TwentyFourth = (Prime + 1) / 24;
    private const long SixtySixth = ((31 * Prime) + 1) / 66;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Sum4(long x, long prime)
    {
        x %= prime;
        long square = x * x % prime;
        return ((square * (((x * ((6 * x) + 15)) + 10) % prime)) + prime - 1) % prime * x % prime * Thirtieth % prime;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Sum5(long x, long prime, long twelfth)
    {
        x %= prime;
        long square = x * x % prime;
        return ((square * (((x * ((2 * x) + 6)) + 5) % prime)) + prime - 1) % prime * square % prime * twelfth % prime;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Sum7(long x)
    {
        x %= Prime;
        long square = x * x % Prime, value = ((x * ((3 * x) + 12)) + 14) % Prime;
        value = ((value * square) + Prime - 7) % Prime;
        return ((value * square) + 2) % Prime * square % Prime * TwentyFourth % Prime;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Sum10(long x, long prime)
    {
        x %= prime;
        long square = x * x % prime, value = ((x * ((6 * x) + 33)) + 55) % prime;
        value = ((value * square) + prime - 66) % prime;
        value = ((value * square) + 66) % prime;
        value = ((value * square) + prime - 33) % prime;
        return ((value * square) + 5) % prime * x % prime * SixtySixth % prime;
    }

    /// <summary>From the highest power down, each already divided by the denominator.</summary>
    public static long[] Coefficients(int n, long prime)
    {
        BigInteger inverse = BigInteger.ModPow(Faulhaber.Denominator(n), prime - 2, prime);
        return [.. Enumerable.Reverse(Faulhaber.Coefficients(n)).Select(coefficient => (long)(((coefficient * inverse % prime) + prime) % prime))];
    }

    /// <summary>For an even n. Below the third, every other coefficient is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Horner(long x, long[] coefficients, long prime)
    {
        x %= prime;
        long square = x * x % prime, value = ((((coefficients[0] * x) + coefficients[1]) % prime * x) + coefficients[2]) % prime;
        for (int i = 4; i < coefficients.Length; i += 2)
        {
            value = ((value * square) + coefficients[i]) % prime;
        }

        return value * x % prime;
    }
#if NET

    /// <summary>For a prime whose products need 128 bits, and x below it.</summary>
    public static long WideHorner(long x, long[] coefficients, long prime)
    {
        long Step(long value, long factor, long term) => (long)((Math.BigMul((ulong)value, (ulong)factor) + (ulong)term) % (ulong)prime);

        long square = Step(x, x, 0), value = Step(Step(coefficients[0], x, coefficients[1]), x, coefficients[2]);
        for (int i = 4; i < coefficients.Length; i += 2)
        {
            value = Step(value, square, coefficients[i]);
        }

        return coefficients.Length % 2 == 0 ? Step(value, x, 0) : value;
    }
#endif
}
