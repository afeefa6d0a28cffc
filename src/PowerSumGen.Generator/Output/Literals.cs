using System.Globalization;
using System.Numerics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Output;

/// <summary>Numbers as C# text, the same in every culture and on every runtime.</summary>
internal static class Literals
{
    public static string Integer(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Hex(ulong value) => "0x" + value.ToString("X16", CultureInfo.InvariantCulture);

    /// <summary>A short decimal that reads back as value. The "R" format differs between .NET Framework and .NET.</summary>
    public static string Double(double value)
    {
        if (double.IsInfinity(value))
        {
            return value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";
        }

        if (value <= 0)
        {
            return value == 0 ? "0" : "-" + Double(-value);
        }

        BigInteger significand = Rounding.Significand(value, out int binaryExponent);
        var (numerator, denominator) = (significand << Math.Max(0, binaryExponent), BigInteger.One << Math.Max(0, -binaryExponent));

        // Starts at 15 digits, and 17 always suffice. Counting digits keeps logarithms, which vary by machine, out of it.
        for (int exponent = Integer(numerator).Length - Integer(denominator).Length - 14; ; exponent--)
        {
            BigInteger up = BigInteger.Pow(10, Math.Max(0, -exponent)), down = BigInteger.Pow(10, Math.Max(0, exponent));
            BigInteger digits = ((2 * numerator * up) + (denominator * down)) / (2 * denominator * down);
            if (Fractions.ToDouble(digits * down, up) == value)
            {
                return Decimal(Integer(digits), exponent);
            }
        }
    }

    private static string Decimal(string allDigits, int exponent)
    {
        string digits = allDigits.TrimEnd('0');
        int point = allDigits.Length + exponent;
        return point switch
        {
            < -4 or > 15 => $"{digits[0]}{(digits.Length > 1 ? "." : "")}{digits.Substring(1)}e{Integer(point - 1)}",
            <= 0 => "0." + new string('0', -point) + digits,
            _ when point >= digits.Length => digits.PadRight(point, '0'),
            _ => digits.Insert(point, "."),
        };
    }
}
