using System.Runtime.CompilerServices;

namespace PowerSumGen.Benchmarks;

/// <summary>The baselines: textbook forms with the fewest operations, inlined, and with no overflow check.</summary>
internal static class ByHand
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Sum2(long x) => x * (x + 1) * ((2 * x) + 1) / 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum2(double x) => x * (x + 1) * ((2 * x) + 1) / 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BigInteger Sum2(BigInteger x) => x * (x + 1) * (x + x + 1) / 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Inverse1(long total) => (long)((Math.Sqrt((8.0 * total) + 1) - 1) / 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Inverse2(long total)
    {
        long root = (long)CubeRoot(3.0 * total);
        return root - (Sum2(root) > total ? 1 : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Bernoulli4(double x) => (((((x - 2) * x) + 1) * x) * x) - (1.0 / 30);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Sum5(long x)
    {
        long square = x * x;
        return square * ((square * ((x * ((2 * x) + 6)) + 5)) - 1) / 12;
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Int128 Sum5(Int128 x)
    {
        Int128 square = x * x;
        return square * ((square * ((x * (x + x + 6)) + 5)) - 1) / 12;
    }
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum5(double x)
    {
        double square = x * x;
        return square * ((square * ((x * ((2 * x) + 6)) + 5)) - 1) / 12;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Sum10(long x)
    {
        long square = x * x;
        long upper = (square * ((square * ((x * ((6 * x) + 33)) + 55)) - 66)) + 66;
        return x * ((square * ((square * upper) - 33)) + 5) / 66;
    }

    /// <summary>Sum1 + Sum2 + Sum3 + Sum4, as a regression needs them, from shared factors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long FourSums(long x)
    {
        long u = x * (x + 1), first = u / 2, second = u * ((2 * x) + 1) / 6;
        return first + second + (first * first) + (second * ((3 * u) - 1) / 5);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double FourSums(double x)
    {
        double u = x * (x + 1), first = u / 2, second = u * ((2 * x) + 1) / 6;
        return first + second + (first * first) + (second * ((3 * u) - 1) / 5);
    }

    public static long Loop5(long x)
    {
        long sum = 0;
        for (long k = 1; k <= x; k++)
        {
            long square = k * k;
            sum += square * square * k;
        }

        return sum;
    }

    public static BigInteger Horner(BigInteger[] coefficients, BigInteger denominator, BigInteger x)
    {
        BigInteger value = coefficients[coefficients.Length - 1];
        for (int power = coefficients.Length - 2; power >= 0; power--)
        {
            value *= x;
            if (!coefficients[power].IsZero)
            {
                value += coefficients[power];
            }
        }

        return value / denominator;
    }

#if NET
    private static double CubeRoot(double value) => Math.Cbrt(value);
#else
    private static double CubeRoot(double value) => Math.Pow(value, 1.0 / 3);
#endif
}
