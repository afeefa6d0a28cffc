using System.Runtime.CompilerServices;

namespace PowerSumGen.Benchmarks;

/// <summary>The baselines for residues: Horner's rule with %, for a prime whose inverses are known beforehand, and x of at least 0.</summary>
internal static class ResiduesByHand
{
    public const long Prime = 1_000_000_007;
    public const long Twelfth = (Prime + 1) / 12;

    private const long Thirtieth = ((7 * Prime) + 1) / 30;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Sum4(long x)
    {
        x %= Prime;
        long square = x * x % Prime;
        return ((square * (((x * ((6 * x) + 15)) + 10) % Prime)) + Prime - 1) % Prime * x % Prime * Thirtieth % Prime;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Sum5(long x, long prime, long twelfth)
    {
        x %= prime;
        long square = x * x % prime;
        return ((square * (((x * ((2 * x) + 6)) + 5) % prime)) + prime - 1) % prime * square % prime * twelfth % prime;
    }

    /// <summary>From the highest power down, each already divided by the denominator.</summary>
    public static long[] Coefficients(int n, long prime)
    {
        BigInteger inverse = BigInteger.ModPow(Faulhaber.Denominator(n), prime - 2, prime);
        return [.. Faulhaber.Coefficients(n).Reverse().Select(coefficient => (long)(((coefficient * inverse % prime) + prime) % prime))];
    }

    /// <summary>For an even n. Below the third, every other coefficient is 0.</summary>
    public static long Horner(long x, long[] coefficients)
    {
        x %= Prime;
        long square = x * x % Prime, value = ((((coefficients[0] * x) + coefficients[1]) % Prime * x) + coefficients[2]) % Prime;
        for (int i = 4; i < coefficients.Length; i += 2)
        {
            value = ((value * square) + coefficients[i]) % Prime;
        }

        return value * x % Prime;
    }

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
}
