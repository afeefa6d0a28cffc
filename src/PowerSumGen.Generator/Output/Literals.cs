using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis.CSharp;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Output;

/// <summary>Numbers as C# text, the same in every culture and on every runtime.</summary>
internal static class Literals
{
    public static string Integer(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Hex(ulong value) => "0x" + value.ToString("X16", CultureInfo.InvariantCulture);

    /// <summary>A short decimal that reads back as value. The "R" format differs between .NET Framework and .NET.</summary>
    public static string Double(double value) => Real(value, "double", "", Precision.Double, fewestDigits: 15);

    /// <summary>The same, but never in a form that C# takes for an integer.</summary>
    public static string WithPoint(double value) =>
        Double(value) is var text && text.Any(letter => letter is '.' or 'e') ? text : text + ".0";

    public static string Text(string value) => SymbolDisplay.FormatLiteral(value, quote: true);

    /// <summary>For a value that a float holds exactly.</summary>
    public static string Single(double value) => Real(value, "float", "f", Precision.Single, fewestDigits: 6);

    private static string Real(double value, string type, string suffix, Precision precision, int fewestDigits)
    {
        if (double.IsInfinity(value))
        {
            return type + (value > 0 ? ".PositiveInfinity" : ".NegativeInfinity");
        }

        if (value <= 0)
        {
            return value < 0 ? "-" + Real(-value, type, suffix, precision, fewestDigits) : 1 / value < 0 ? "-0.0" + suffix : "0";
        }

        BigInteger significand = Rounding.Significand(value, out int binaryExponent);
        var (numerator, denominator) = (significand << Math.Max(0, binaryExponent), BigInteger.One << Math.Max(0, -binaryExponent));

        // Counting digits keeps logarithms, which vary by machine, out of it.
        for (int exponent = Integer(numerator).Length - Integer(denominator).Length - fewestDigits + 1; ; exponent--)
        {
            BigInteger up = BigInteger.Pow(10, Math.Max(0, -exponent)), down = BigInteger.Pow(10, Math.Max(0, exponent));
            BigInteger digits = ((2 * numerator * up) + (denominator * down)) / (2 * denominator * down);
            if (precision.Round(digits * down, up) == value)
            {
                return Decimal(Integer(digits), exponent) + suffix;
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
