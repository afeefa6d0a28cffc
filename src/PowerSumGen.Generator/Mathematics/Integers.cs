using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Mathematics;

internal static class Integers
{
    /// <summary>The quotient rounded down, for a positive divisor.</summary>
    public static BigInteger FloorDivide(BigInteger value, BigInteger divisor) => (value - BigIntegers.Modulo(value, divisor)) / divisor;

    /// <summary>The length of the magnitude.</summary>
    public static int Bits(BigInteger value) => BigIntegers.BitLength(value);

    /// <summary>How often 2 divides a value that is not 0.</summary>
    public static int Twos(BigInteger value) => Bits(value & -value) - 1;

    /// <summary>The inverse of an odd number modulo 2^bits, by Euler's theorem.</summary>
    public static BigInteger Inverse(BigInteger odd, int bits) => BigInteger.ModPow(odd, (BigInteger.One << (bits - 1)) - 1, BigInteger.One << bits);

    /// <summary>The last integer from low to high that passes a test, which low passes and which none passes after one that fails.</summary>
    public static BigInteger LastThat(BigInteger low, BigInteger high, Func<BigInteger, bool> passes)
    {
        while (low < high)
        {
            BigInteger middle = BigIntegers.ShiftRight(low + high + 1, 1);
            (low, high) = passes(middle) ? (middle, high) : (low, middle - 1);
        }

        return low;
    }
}
